// Recognises lane terms and promises: as lists, as matrices, and as further columns of a table of distances.
import { isClockTime, timeUnitIn, unitOfDuration } from '../durations';
import { parseWritten } from '../numbers';
import { distanceUnitIn, wordsOf } from '../units';
import { endColumns, FIELDS, TERM_FIELDS, type Columns, type TermField } from './fields';
import { findHeader, type Header } from './header';
import { areBases } from './qualifiers';
import type { Table } from './table';
import { meaningsInPairTable, type Meaning } from './vocabulary';

export type TermKind = 'lane-terms' | 'promises';

export const isTermKind = (kind: string | undefined): kind is TermKind => kind === 'lane-terms' || kind === 'promises';

const MONEY = '(?:usd|eur|gbp|try|inr|cad|aud)?';
const COST = `(?:costs?|rates?|prices?|tariffs?|kosten|preis|tarif|cout|costo|coste|ucret)${MONEY}`;
const TRUCK = '(?:truck|trip|truckload|tl|ftl|load|lane|linehaul|contract|lkw|fahrt)';
const UNIT = '(?:in)?(?:h|hrs?|hours?|s|secs?|seconds|mins?|minutes?|d|days?|std|stunden|minuten|tage)';
const TIME = '(?:times?|durations?|zeit|dauer|duree|tiempo|sure)';
const DRIVING = '(?:drive|driving|travel|run|running|road|lane|linehaul|fahr|fahrt)';
const PROMISED =
  '(?:promised?s?|sla|service|servicestandard|standard|commitment|committed|delivery|lead|target|(?:regel)?laufzeit)';

/** Each matches a whole header with its spaces taken out. The first that matches counts, and is the surer the earlier. */
const HEADERS: readonly (readonly [TermField, string])[] = [
  ['truck_cost', `${TRUCK}${COST}|${COST}(?:per|a|pro|je)?${TRUCK}${MONEY}`],
  ['cost_per_distance', `${TRUCK}?${COST}(?:per|a|pro|je)?(?:mile|mi|km|kilomet(?:er|re))${MONEY}|rpm|cpm`],
  ['truck_cost', COST],
  ['hours', `${DRIVING}(?:${TIME}(?:${UNIT})?|${UNIT})|hours`],
  ['hours', `(?:${PROMISED}|transit)(?:${TIME})?(?:${UNIT})?|${TIME}(?:${UNIT})?|(?:business|working)?${UNIT}`],
  ['closed', '(?:is|lane)?(?:closed|blocked|forbidden|gesperrt)'],
];
const PATTERNS = HEADERS.map(([field, pattern]) => [field, new RegExp(`^(?:${pattern})$`)] as const);

const SAYS_PROMISE = new RegExp(String.raw`\b${PROMISED}\b`);
const SAYS_TIME = new RegExp(String.raw`\b(?:${DRIVING}?${TIME}|hours|minutes)\b`);
const SAYS_DRIVING = new RegExp(String.raw`\b${DRIVING}`);
const SAYS_COST = new RegExp(String.raw`\b${COST}\b`);
const SAYS_TRUCK = new RegExp(String.raw`\b${TRUCK}s?\b`);
/** In brackets after a cost, any of these makes it one for something other than a truck. */
const OTHER_BASIS = /\b(per|pro|je) (?!truck|trip|load|lane)|\/ ?(?!truck|trip|load)\p{L}/iu;

const LIKE_PROMISE =
  /\b(transit|service|svc|sla|promised?|commit\w*|standard|std)\b.*\bdays\b|\bdays\b.*\b(transit|promised)\b/;
const OF_THE_PAST = /\b(actual|avg|average|mean|late|over|per|of week)\b/;
const SAYS_MOMENT = /\b(delivery|commit\w*|target)\b/;
const SAMPLE = 50;
/** A matrix that is named for transit or service, and has no figure above this, counts days. */
const MOST_DAYS = 15;

const isTimeOfDay = (text: string): boolean =>
  /\d ?[ap]\.?m\b/i.test(text) || (isClockTime(text) && parseInt(text) < 24);

function termMeanings(header: string): Meaning[] {
  const compact = (text: string): string => wordsOf(text).replaceAll(' ', '');
  const [whole, bare] = [header, header.replace(/[([].*?([)\]]|$)/g, ' ')].map(compact);
  const ranks = [whole, ...(OTHER_BASIS.test(header) ? [] : [bare])].map((text) =>
    PATTERNS.findIndex(([, pattern]) => pattern.test(text)),
  );
  const rank = ranks.find((found) => found >= 0);
  const isLikePromise = LIKE_PROMISE.test(wordsOf(header)) && !OF_THE_PAST.test(wordsOf(header));
  if (rank === undefined && isLikePromise) return [{ field: 'hours', rank: 1 }];
  return rank === undefined ? [] : [{ field: PATTERNS[rank][0], rank: rank / PATTERNS.length }];
}

/** The columns of a list that hold terms, by their headers or the planner's choice. */
export function findTermColumns(table: Table, { headerRow, headers, columns }: Header): Columns {
  const byCells = (header: string, meaning: Meaning): Meaning[] => {
    if (meaning.field !== 'hours') return [meaning];
    const [words, cells] = [wordsOf(header), table.sheet.sample(headers.indexOf(header), headerRow, SAMPLE)];
    const areAll = (test: (text: string) => boolean): boolean => cells.length > 0 && cells.every(test);
    if (SAYS_MOMENT.test(words) && !timeUnitIn(words) && areAll(isTimeOfDay)) return [];
    const saysDays = (_: string, column: number): boolean =>
      table.sheet.sample(column, headerRow, SAMPLE).some((text) => /^\D+$/.test(text) && timeUnitIn(text) === 'days');
    const areDays = areAll((text) => unitOfDuration(text) === 'days') || (!timeUnitIn(words) && headers.some(saysDays));
    const isOfLane = declaredKind(table) === 'lane-terms' && !SAYS_PROMISE.test(words);
    return [!isOfLane && isPromise(areDays ? `${words} days` : words) ? { ...meaning, field: 'promise' } : meaning];
  };
  const found = findHeader(table, {
    fields: [...FIELDS['lane-terms'], 'distance'],
    meanings: (header) => [
      ...meaningsInPairTable(header),
      ...termMeanings(header).flatMap((meaning) => byCells(header, meaning)),
    ],
  });
  const isFree = (field: TermField | 'promise'): boolean =>
    table.isChosen(field) || (found.headerRow === headerRow && !Object.values(columns).includes(found.columns[field]!));
  const fields = [...TERM_FIELDS, 'promise' as const].filter(
    (field) => found.columns[field] !== undefined && isFree(field),
  );
  return Object.fromEntries(fields.map((field) => [field, found.columns[field]]));
}

/** What the planner, or else the table's name, says that it is. */
function declaredKind(table: Table): string | undefined {
  return table.setting('read-as') ?? (table.hint.kind === 'other' ? undefined : table.hint.kind);
}

/** A time is a promise where it is called one, or counted in days; a time to drive is a lane's. */
function isPromise(words: string): boolean {
  return !SAYS_DRIVING.test(words) && (SAYS_PROMISE.test(words) || timeUnitIn(words) === 'days');
}

/** Takes a list of pairs as lane terms or promises, if it holds those and neither freight nor distances. */
export function takeAsTermList(table: Table, header: Header): boolean {
  const { packages, distance, value, shipment } = header.columns;
  const declared = declaredKind(table);
  const terms = findTermColumns(table, header);
  const take = (kind: TermKind): boolean => {
    // The clean form has a column for each unit.
    const hasBoth = terms.hours !== undefined && header.headers[terms.promise ?? -1] === 'days';
    const isHoursChosen = hasBoth || table.isChosen('hours');
    const promised = {
      hours: (isHoursChosen ? terms.hours : (terms.promise ?? terms.hours)) ?? value,
      ...(hasBoth && !table.isChosen('days') && { days: terms.promise }),
    };
    const columns = kind === 'lane-terms' ? terms : promised;
    return !!Object.assign(table, header, { kind, columns: { ...endColumns(header.columns), ...columns }, rivals: {} });
  };
  if (isTermKind(declared) && (table.setting('read-as') || table.hint.plain || packages === undefined))
    return take(declared);
  if (declared === 'shipments' || declared === 'distances' || (packages ?? distance ?? shipment) !== undefined)
    return false;

  const takeAsDriving = (): boolean => {
    [terms.hours, terms.promise] = [terms.promise, undefined];
    return take('lane-terms');
  };
  const names = table.called;
  const headerOf = (column = -1): string => wordsOf(header.headers[column] ?? '');
  if (value !== undefined && (terms.hours ?? terms.promise) === undefined && SAYS_TIME.test(names)) terms.hours = value;
  else if (value !== undefined) return false;
  // A bare `rate` between two terminals may be what a customer pays for a package.
  const cells = header.headers.flatMap((_, column) => table.sheet.sample(column, header.headerRow, SAMPLE));
  const isByDistance =
    areBases(cells) && cells.some((text) => (areBases([text]) || /^[a-z]+$/i.test(text)) && distanceUnitIn(text));
  const isOfTrucks =
    terms.truck_cost !== undefined && (isByDistance || SAYS_TRUCK.test(`${names} ${headerOf(terms.truck_cost)}`));
  if (isOfTrucks || (terms.closed ?? terms.cost_per_distance) !== undefined) return take('lane-terms');
  if (terms.hours === undefined)
    return (
      terms.promise !== undefined &&
      (SAYS_DRIVING.test(names.replace(/\blanes?\b/g, '')) && !SAYS_PROMISE.test(`${names} ${headerOf(terms.promise)}`)
        ? takeAsDriving()
        : take('promises'))
    );
  const isCleanPromises =
    !SAYS_TIME.test(names) && /^origin,destination,hours(,days)?$/.test(header.headers.map(wordsOf).join());
  return take(isCleanPromises || isPromise(`${names} ${headerOf(terms.hours)}`) ? 'promises' : 'lane-terms');
}

/** Takes a matrix as one of times, of trucks' costs or of promises, if its name or its `corner` says so. */
export function takeAsTermMatrix(table: Table, corner: string): boolean {
  const declared = declaredKind(table);
  if (declared === 'shipments' || declared === 'distances') return false;
  const words = wordsOf([table.names[0] ?? '', table.title, corner].join(' '));
  const isOfCosts = SAYS_COST.test(words);
  const cells =
    table.matrix?.columns.slice(0, SAMPLE).flatMap((column) => table.sheet.sample(column, table.headerRow, SAMPLE)) ??
    [];
  const countsDays =
    !SAYS_TIME.test(words) &&
    (cells.some((text) => unitOfDuration(text) === 'days') ||
      (/\b(transit|service|days)\b/.test(words) &&
        cells.every((text) => !((parseWritten(text)?.point ?? 0) > MOST_DAYS))));
  const saysPromise =
    /\b(promised?s?|sla)\b/.test(words) || /\b(transit|service|delivery) days\b/.test(words) || countsDays;
  const isOfTimes = (SAYS_TIME.test(words) || saysPromise) && !isOfCosts;
  if (!isTermKind(declared) && !isOfTimes && !(isOfCosts && SAYS_TRUCK.test(words))) return false;
  table.kind = isTermKind(declared)
    ? declared
    : isOfTimes && isPromise(countsDays ? `${words} days` : words)
      ? 'promises'
      : 'lane-terms';
  table.matrixOf = table.kind === 'lane-terms' && isOfCosts ? 'truck_cost' : 'hours';
  return true;
}

/** Such as `closed_lanes.csv`, which need have no column but the two ends. */
export const listsClosedLanes = ({ names, columns }: Table): boolean =>
  TERM_FIELDS.every((field) => columns[field] === undefined) && /\bclos(ed|ures?)\b/.test(wordsOf(names[0] ?? ''));
