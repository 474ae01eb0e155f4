export type DecimalMark = 'point' | 'comma';

/** A number as it was written. `1,234` has a value under each decimal mark, `12,5` under one, and `12` needs none. */
export interface WrittenNumber {
  readonly point?: number;
  readonly comma?: number;
  /** A word that follows it, such as `km`, in lower case. */
  readonly unit?: string;
  /** What a rate is for: `mi` in `$2.40/mi`. */
  readonly per?: string;
}

const BLANK = /^(-+|–|—|n\/?a|#n\/a|n\.a\.?|nan|null|none|nil|\\n|\?)?$/i;
const CURRENCY = /^(?:US|R|C|A)?[$€£¥₺₹]\s*|\s*[$€£¥₺₹]$/;

const PER = / ?(?:\/ ?|\b(?:per|a|pro|je) )(mi|miles?|kms?|kilomet(?:er|re)s?|truck|trip|load)\.?$/i;
const MAGNITUDES = new Map(
  Object.entries({ k: 1e3, thousand: 1e3, m: 1e6, mm: 1e6, mn: 1e6, mio: 1e6, million: 1e6, bn: 1e9, billion: 1e9 }),
);

const FORMS: Record<DecimalMark, RegExp> = {
  point:
    /^(?:\d+|[1-9]\d{0,2}(?:([, '])\d{3})(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3}|(?=\.\d))(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  comma: /^(?:\d+|[1-9]\d{0,2}(?:([. '])\d{3})(?:\1\d{3})*|(?=,\d))(?:,\d+)?(?:e[+-]?\d+)?$/i,
};

/** Whether a cell says that there is no value: empty, a dash, `n/a`. */
export function isBlank(text: string): boolean {
  return BLANK.test(text);
}

/** Reads a number in any of the usual spellings, or gives undefined. */
export function parseWritten(text: string): WrittenNumber | undefined {
  if (text.length > 60) return undefined;
  let rest = text.normalize('NFKC').replace(/[−–]/g, '-').replaceAll('’', "'").replace(/^'/, '');
  const per = PER.exec(rest);
  rest = rest.slice(0, per?.index).replace(CURRENCY, '');
  const unit = /(?<=[\d)]) ?(\p{L}[\p{L}/]*)\.?$/u.exec(rest);
  if (unit) rest = rest.slice(0, unit.index);
  const signed = /^(?:\((.*)\)|- ?(.*)|(.*)-)$/.exec(rest);
  rest = (signed ? (signed[1] ?? signed[2] ?? signed[3]) : rest.replace(/^\+/, '')).replace(CURRENCY, '');
  const percent = / ?%$/.exec(rest);
  if (percent) rest = rest.slice(0, percent.index);

  const under = (mark: DecimalMark): number | undefined => {
    // With an exponent, a separator is never one of thousands.
    if (!FORMS[mark].test(rest) || (mark === 'point' ? /,.*e/i : /\..*e/i).test(rest)) return undefined;
    const digits = mark === 'point' ? rest.replace(/[, ']/g, '') : rest.replace(/[. ']/g, '').replace(',', '.');
    const value = Number(digits) / (percent ? 100 : 1);
    return Number.isFinite(value) ? (signed ? 0 - value : value) : undefined;
  };
  const [point, comma] = [under('point'), under('comma')];
  return point === undefined && comma === undefined
    ? undefined
    : { point, comma, unit: unit?.[1].toLowerCase(), per: per?.[1].toLowerCase() };
}

/** `2M` and `500k` as plain numbers. Only for where an `m` cannot be metres or minutes. */
export function inFull(written: WrittenNumber): WrittenNumber {
  const factor = MAGNITUDES.get(written.unit ?? '');
  if (!factor) return written;
  const [point, comma] = [written.point, written.comma].map((value) => value && +(value * factor).toPrecision(15));
  return { point, comma, per: written.per };
}

export function looksNumeric(text: string): boolean {
  const written = parseWritten(text);
  return written !== undefined && written.unit === undefined;
}
