import Papa from 'papaparse';
import { quote } from '../../wording/text';
import { unguardFormula } from '../formulaGuard';
import { checkRows } from '../limits';
import { cleanText } from './cleanText';
import { decodeText } from './decodeText';
import { Sheet } from './sheet';

/** Of two that split the lines alike, the earlier is taken: a comma may be a decimal comma. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 100_000;
/** Small chunks spare the garbage collector, but the parser goes one call deeper for each. */
const [SHORTEST_CHUNK, MOST_CHUNKS] = [1 << 16, 300];
/** In one column: room for every US ZIP code. */
const MOST_SHARED_TEXTS = 50_000;

/** The delimiter that cuts the most lines into the same number of fields. */
function guessDelimiter(text: string): string {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/(?<=^|[\n\t;|,]) *"(?:[^"]|"")*"/g, 'x')
    .split('\n', 200);
  let best = { delimiter: ',', lines: 0 };
  for (const delimiter of DELIMITERS) {
    const linesByWidth = new Map<number, number>();
    for (const line of lines) {
      const width = line.split(delimiter).length;
      if (width > 1) linesByWidth.set(width, (linesByWidth.get(width) ?? 0) + 1);
    }
    const most = Math.max(0, ...linesByWidth.values());
    if (most > 1.2 * best.lines) best = { delimiter, lines: most };
  }
  return best.delimiter;
}

function countLines(text: string): number {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lines++;
  return lines;
}

/** A quote opens a field only straight after the delimiter, so spaces around quoted fields have to go. */
function closeUpQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "') && !text.includes('" ')) return text;
  const edge = `[\\${delimiter}\\n]`;
  return text.replace(new RegExp(`(?<=^|${edge}) *("[^"]*(?:""[^"]*)*") *(?=${edge}|$)`, 'g'), '$1');
}

function cleanField(field: string): string {
  const text = cleanText(field);
  // ="011" is how some systems keep Excel from dropping the zero.
  return unguardFormula(text[0] === '=' ? text.replace(/^="([^"]*)"$/, '$1') : text);
}

/** Reads CSV, TSV and their kin. `onProgress` gets the share that is done. */
export function readDelimitedText(
  file: string,
  bytes: Uint8Array,
  chosenEncoding?: string,
  onProgress?: (done: number) => void,
): Sheet {
  const { text: raw, encoding, guessedFrom } = decodeText(bytes, chosenEncoding);
  const text = raw.includes('\r') ? raw.replace(/\r*\n|\r/g, '\n') : raw;
  checkRows(file, countLines(text) - 1);
  const delimiter = /^"?sep=([^"\n])/i.exec(text)?.[1] ?? guessDelimiter(text);
  const sheet = new Sheet({ file, delimiter, encoding });
  if (guessedFrom !== undefined) {
    const how = encoding === 'utf-8' ? 'UTF-8 with some windows-1252 letters' : encoding;
    sheet.notes.push(
      `${file} is not valid UTF-8. It was read as ${how}, which gives ${quote(guessedFrom)}; if that is wrong, set its encoding.`,
    );
  }

  // Ids and amounts repeat: each is cleaned once, and held once. Serial numbers and times do not, and are not looked up.
  const cleaned: Map<string, string>[] = [];
  const cellOf = (field: string, column: number): string => {
    const known = (cleaned[column] ??= new Map());
    if (known.size >= MOST_SHARED_TEXTS) return cleanField(field);
    let cell = known.get(field);
    if (cell === undefined) known.set(field, (cell = cleanField(field)));
    return cell;
  };
  const config = {
    delimiter,
    newline: '\n',
    chunkSize: Math.max(SHORTEST_CHUNK, Math.ceil(text.length / MOST_CHUNKS)),
    chunk: ({ data, errors, meta }: Papa.ParseResult<string[]>, parser: Papa.Parser): void => {
      // A row cut by the end of a chunk is not among its data, and is parsed again with the next.
      const broken = errors.find(({ type, row = 0 }) => type === 'Quotes' && row < data.length);
      for (const row of data.slice(0, broken?.row)) sheet.addRow(row, cellOf);
      onProgress?.(meta.cursor / text.length);
      if (!broken) return;
      sheet.fault = `${file}, row ${sheet.rowCount + 1}: a quotation mark opens a value and does not close it. Close it, or double a quotation mark that belongs to the text.`;
      parser.abort();
    },
  } as const;
  Papa.parse<string[]>(closeUpQuotes(text, delimiter), config as Papa.ParseConfig<string[]>);
  return sheet;
}
