import { InputError } from '../../engine/inputError';

export interface DecodedText {
  readonly text: string;
  readonly encoding: string;
  /** Where the encoding is a guess: a word that shows what it gave. */
  readonly guessedFrom?: string;
}

/** Offered for correcting a guess; any other name that `TextDecoder` knows works too. */
export const ENCODINGS: Record<string, string> = {
  'utf-8': 'Unicode (UTF-8)',
  'utf-16le': 'Unicode (UTF-16)',
  'utf-16be': 'Unicode (UTF-16, big-endian)',
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1254': 'Turkish',
  'windows-1257': 'Baltic',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  macintosh: 'Mac Roman',
  gbk: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
};

const latinWord = (letters: string): RegExp => new RegExp(`^(?!.*[^a-z]{4})[a-z${letters}]+$`, 'iu');

/** What a word looks like in each code page's languages. Of two that fit alike, the earlier is taken. */
const WORDS_BY_CODE_PAGE: Record<string, RegExp> = {
  'windows-1252': latinWord('àáâãäåæçèéêëìíîïñòóôõöøùúûüÿßœºª'),
  'windows-1254': latinWord('çğıİöşüâîû'),
  'windows-1250': latinWord('áâäăąćčçďđéęěëíîĺľłńňóôöőŕřśšşťţúůüűýźžż'),
  'windows-1251': /^(?:[А-ЯЁІЇЄ]?[а-яёіїє]+|[А-ЯЁІЇЄ]+)$/u,
  'windows-1253': /^(?:[Α-ΩΆ-Ώ]?[ά-ώ]+|[Α-Ω]+)$/u,
  'euc-kr': /^[a-z\p{Script=Hangul}]+$/iu,
  shift_jis: /^[a-z\p{Script=Han}\u3040-\u30ff]+$/iu,
  gbk: /^[a-z\p{Script=Han}]+$/iu,
  macintosh: latinWord('àáâãäåæçèéêëìíîïñòóôõöøùúûüß'),
};

const SAMPLED_WORDS = 400;
// oxlint-disable-next-line no-control-regex
const BEYOND_ASCII = /[^\0-\x7f]/;

function decode(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node 20 takes a short cut through windows-1252 that loses €, š and the curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 400);
  const [even, odd] = [0, 1].map((side) => start.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.abs(even - odd) < start.length / 4 || start.length < 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** The stretches between spaces and delimiters that hold a byte beyond ASCII, one to a line. */
function foreignWords(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  for (let at = 0, words = 0; at < bytes.length && words < SAMPLED_WORDS; at++) {
    if (bytes[at] < 0x80) continue;
    let start = at;
    while (bytes[start - 1] >= 0x40 && at - start < 40) start--;
    while (bytes[at] >= 0x40 && at - start < 200) at++;
    kept.push(...bytes.subarray(start, at), 0x0a);
    words++;
  }
  return Uint8Array.from(kept);
}

function guessCodePage(sample: Uint8Array): string {
  let best = { encoding: 'windows-1252', share: 0 };
  for (const [encoding, word] of Object.entries(WORDS_BY_CODE_PAGE)) {
    const words = decode(sample, encoding)
      .split(/[\s|_@°€–—‘’“”]+|(?<!\p{L})£(?!\p{L})/u)
      .filter((text) => BEYOND_ASCII.test(text));
    // A symbol alone in Latin text leaves no word to judge, and one ideograph within Latin letters is no word.
    const fitting = words.filter((text) => word.test(text) && !/[a-z][\u3040-\ud7af]|[\u3040-\ud7af][a-z]/.test(text));
    const share = words.length === 0 ? 1 : fitting.length / words.length;
    if (share > best.share) best = { encoding, share };
  }
  return best.encoding;
}

/** UTF-8 in which some letters were pasted as single Windows bytes. */
function decodeMixed(bytes: Uint8Array): string {
  const windows = decode(bytes, 'windows-1252');
  const pieces: string[] = [];
  let done = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0xc2) continue;
    const length = bytes[at] >= 0xf0 ? 4 : bytes[at] >= 0xe0 ? 3 : 2;
    const letter = decode(bytes.subarray(at, at + length), 'utf-8');
    if (letter.includes('\ufffd')) continue;
    pieces.push(windows.slice(done, at), letter);
    done = at + length;
    at = done - 1;
  }
  return pieces.join('') + windows.slice(done);
}

export function decodeText(bytes: Uint8Array, chosen?: string): DecodedText {
  const known = chosen ?? markedEncoding(bytes);
  try {
    const encoding = known ?? 'utf-8';
    return { text: known ? decode(bytes, known) : new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding };
  } catch {
    if (known) throw new InputError(`"${known}" is no encoding. Try one of ${Object.keys(ENCODINGS).join(', ')}.`);
  }
  const sample = foreignWords(bytes);
  const asUnicode = [...decode(sample, 'utf-8')].filter((letter) => BEYOND_ASCII.test(letter));
  const mixed = asUnicode.filter((letter) => letter !== '\ufffd').length >= asUnicode.length / 2;
  const encoding = mixed ? 'utf-8' : guessCodePage(sample);
  const read = (part: Uint8Array): string => (mixed ? decodeMixed(part) : decode(part, encoding));
  // A word that reads alike in most code pages would not show a wrong guess.
  const [words, western] = [read(sample), decode(sample, 'windows-1252')].map((text) => text.trim().split('\n'));
  return { text: read(bytes), encoding, guessedFrom: words.find((word, at) => word !== western[at]) ?? words[0] };
}
