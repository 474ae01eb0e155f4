import type { Sheet } from '../sheets/sheet';
import { wordsOf } from '../units';
import type { TableKind } from './fields';

export interface NameHint {
  /** What the name says that the table is; `other` for times, costs and the like. */
  readonly kind?: TableKind | 'other';
  /** The name says nothing else, so a table that does not fit it is at fault. */
  readonly plain: boolean;
  /** Worked out from another table, or kept for the record: it gives way to a rival. */
  readonly secondary: boolean;
}

// A load plan and actuals are not here: freight goes by such names too, so they count only beside the columns.
const WORDS = {
  terminals: 'terminals?|depots?|branches|stations|service cent(?:er|re)s|customers',
  hubs: 'hubs?|sort(?:ing|ation)? cent(?:er|re)s?|breakbulks?|cross ?docks?',
  shipments:
    'shipments?|flows?|freight|demands?|volumes?|od|o d|packages|parcels|pallets|relations|sendungen|mengen|flux|akis',
  distances: 'distances?|dist|miles|mileages?|kms?|kilomet\\w*|entfernung\\w*|distanz\\w*|distancias?|\\w*mesafe\\w*',
  'lane-terms': 'lane ?terms?|closed lanes?|(?:lane )?closures?',
  promises: 'promised?s?|slas?|service (?:standards?|commitments?)',
  parameters: 'param(?:eter)?s?|settings|assumptions|config',
  other: 'times?|hours|minutes|durations?|costs?|prices?|rates?|tariffs?|candidates?',
} satisfies Partial<Record<TableKind | 'other', string>>;
const FILLER = /\b(\d+|copy|data|list|table|matrix|export|final|new|my|daily|all|v\d*)\b/g;
const SECONDARY = /\b(normali[sz]ed|shares?|percent\w*|pct|old|backup|example|template)\b/;

function hintIn(text: string): NameHint {
  const words = wordsOf(text);
  const kinds = (Object.keys(WORDS) as (keyof typeof WORDS)[]).filter((kind) =>
    new RegExp(`\\b(?:${WORDS[kind]})\\b`).test(words),
  );
  // `terminal_distances` holds distances, and `freight_rates` holds rates.
  const ofPairs = kinds.filter((kind) => kind === 'shipments' || kind === 'distances');
  const likely =
    kinds.includes('other') && !kinds.includes('distances')
      ? (['other'] as const)
      : ofPairs.length > 0
        ? ofPairs
        : kinds;
  const ofTerms = kinds.find((kind) => kind === 'lane-terms' || kind === 'promises');
  const kind = ofTerms ?? (likely.length === 1 ? likely[0] : undefined);
  const plain = !!kind && new RegExp(`^(?:${WORDS[kind]})$`).test(words.replace(FILLER, ' ').trim());
  return { kind, plain, secondary: SECONDARY.test(words) };
}

/** The names that a table goes by, the most telling first. A workbook's name speaks for it only as its one sheet. */
export function namesOf(sheet: Sheet, sheets: readonly Sheet[]): string[] {
  const alone = !sheets.some((other) => other !== sheet && other.file === sheet.file && !other.isEmpty);
  return [sheet.sheet ?? '', alone ? sheet.file.replace(/\.\w+$/, '') : ''].filter(Boolean);
}

export function hintFrom(names: readonly string[]): NameHint {
  const hints = names.map(hintIn);
  return hints.find(({ kind }) => kind) ?? { plain: false, secondary: hints.some(({ secondary }) => secondary) };
}
