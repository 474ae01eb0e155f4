import { InputError } from '../../engine/inputError';
import { valuesFor, type Correction } from '../corrections';
import { isClutter } from '../fileNames';
import { checkRows, checkSize } from '../limits';
import { readDelimitedText } from './delimitedText';
import type { Sheet } from './sheet';

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** `done` runs from 0 to 1. */
export type OnProgress = (progress: { readonly file: string; readonly done: number }) => void;

export interface OpenedFiles {
  readonly sheets: readonly Sheet[];
  /** Unpacked, and not yet parsed. */
  readonly studioFiles: readonly InputFile[];
  /** The names of files that hold no tables. */
  readonly others: readonly string[];
}

const DEEPEST_ARCHIVE = 2;
const RESAVE = 'Save it as an Excel workbook (.xlsx) without a password, or as CSV.';
const UNPACK = 'a packing method that is not supported. Unpack it first, and open the files in it.';
/** An archive that might have been split has a marker before its first entry. */
const ZIP_STARTS = ['', 'PK\x07\x08', 'PK00'].map((marker) => `${marker}PK\x03\x04`);
const NAMED_AS_TABLE = /\.(xls\w?|csv|tsv|txt)$/i;

/** What a file that should hold tables may turn out to be, by how it starts. */
const NO_TABLES: readonly (readonly [start: RegExp, cause: string])[] = [
  [/^\xd0\xcf\W\xe0|^\W{0,5}<\?xml[^]*office:spreadsheet/i, `is in an old Excel format, or has a password. ${RESAVE}`],
  [
    /^\W*(<\?xml[^>]*>\s*)?<(!doctype|!--|(html|head|body|meta|table|div|script|style)\b)/i,
    'is a web page, and no table. Download the data itself; or, if the page shows it, open it in a spreadsheet and save it as CSV.',
  ],
  [/^\W{0,5}<\?xml/i, `is an XML document, and no table. ${RESAVE}`],
  [/^%PDF-/, 'is a PDF document, and no table. Export the data as CSV.'],
  [/^\W{0,5}[[{]\s*(\{\s*)?"[^"]*"\s*:/, 'is JSON, and no table. Export the data as CSV.'],
  [/^version https:\/\/git-lfs/, 'only points to a file in Git LFS. Download the file itself.'],
];

const PACKINGS: Record<string, RegExp> = {
  '7-Zip': /^7z\xbc\xaf/,
  RAR: /^Rar!/,
  bzip2: /^BZh\d1AY/,
  XZ: /^\xfd7zXZ/,
  Zstandard: /^\(\xb5\/\xfd/,
  tar: /^[^]{257}ustar/,
};

/** By its content: files are often saved under the wrong extension. Throws for one that cannot give what its name promises. */
function formatOf({ name, bytes }: InputFile): 'zip' | 'gzip' | 'studio' | 'other' | 'text' {
  const start = String.fromCharCode(...bytes.subarray(0, 600));
  if (ZIP_STARTS.some((mark) => start.startsWith(mark))) return /\.(docx|pptx)$/i.test(name) ? 'other' : 'zip';
  if (start.startsWith('\x1f\x8b')) return 'gzip';
  if (/"format":\s*"linehaul-studio"/.test(start) || /\.linehaul$/i.test(name)) return 'studio';
  const packing = Object.keys(PACKINGS).find((method) => PACKINGS[method].test(start));
  if (packing) throw new InputError(`${name} is packed with ${packing}, ${UNPACK}`);
  const [, cause] = NO_TABLES.find(([pattern]) => pattern.test(start)) ?? [];
  if (cause && NAMED_AS_TABLE.test(name)) throw new InputError(`${name} ${cause}`);
  return cause || /\.(pdf|png|jpe?g|gif|svg|md|json|geojson|html?|m?js|py|sh|parquet|shp|dbf)$/i.test(name)
    ? 'other'
    : 'text';
}

/** Two folders may each hold a `shipments.csv`, and corrections go by name. */
function distinctName(name: string, taken: Set<string>): string {
  let distinct = name;
  for (let copy = 2; taken.has(distinct); copy++) distinct = name.replace(/(\.\w+)?$/, ` (${copy})$1`);
  taken.add(distinct);
  return distinct;
}

/** Unpacks and parses the files, in the order of their names so that the order given does not matter. */
export async function openFiles(
  files: readonly InputFile[],
  corrections: readonly Correction[],
  onProgress?: OnProgress,
): Promise<OpenedFiles> {
  const opened = { sheets: [] as Sheet[], studioFiles: [] as InputFile[], others: [] as string[] };
  const names = new Set<string>();
  const everything = files.length === 1 ? files[0].name : 'These files';
  const packedSize = files.reduce((sum, { bytes }) => sum + bytes.length, 0);
  let [size, sizeDone] = [packedSize, 0];
  checkSize(everything, size);

  const open = async (file: InputFile, depth: number, report: (done: number) => void): Promise<void> => {
    const { name, bytes } = file;
    const format = formatOf(file);
    report(0);
    if (format === 'studio') return void opened.studioFiles.push(file);
    if (format === 'other' || depth > DEEPEST_ARCHIVE) return void opened.others.push(name);
    if (format === 'text') {
      const distinct = distinctName(name, names);
      const encoding = valuesFor(corrections, { file: distinct }, 'encoding').at(-1);
      return void opened.sheets.push(readDelimitedText(distinct, bytes, encoding, report));
    }
    const { gunzip, unzip } = await import('./archives');
    const parts = format === 'zip' ? unzip(name, bytes) : { [name.replace(/\.gz$/i, '')]: await gunzip(name, bytes) };
    size += Object.values(parts).reduce((sum, part) => sum + part.length, -bytes.length);
    checkSize(everything, size);
    if ('xl/workbook.xml' in parts) {
      const { readWorkbook } = await import('./workbook');
      return void opened.sheets.push(...(await readWorkbook(distinctName(name, names), parts)));
    }
    if (['xl/workbook.bin', 'content.xml', 'Index/Document.iwa'].some((path) => path in parts)) {
      throw new InputError(`${name} is a kind of workbook that cannot be read. ${RESAVE}`);
    }
    for (const path of Object.keys(parts).sort()) {
      if (!isClutter(path)) await open({ name: path.replace(/.*\//, ''), bytes: parts[path] }, depth + 1, report);
    }
  };

  for (const file of files.toSorted((first, second) => (first.name < second.name ? -1 : +(first.name > second.name)))) {
    await open(file, 0, (done) =>
      onProgress?.({ file: file.name, done: (sizeDone + done * file.bytes.length) / (packedSize || 1) }),
    );
    sizeDone += file.bytes.length;
    checkRows(
      everything,
      opened.sheets.reduce((sum, { rowCount }) => sum + rowCount - 2, 0),
    );
  }
  return opened;
}
