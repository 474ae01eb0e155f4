import { InputError } from '../../engine/inputError';
import { roadMilesFor } from '../../engine/network/distance';
import { sitesOf, type Network, type Site } from '../../engine/network/network';
import { pairValuesOf, type PairValues } from '../../engine/network/pairValues';
import { figure, formatCount } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import { endColumns, TERM_FIELDS, type TermField } from '../recognise/fields';
import type { Table } from '../recognise/table';
import { isTermKind } from '../recognise/termTables';
import type { ImportContext } from './context';
import { NEXT_DOOR_MILES } from './distances';
import type { PairRows } from './pairRows';
import { readPairRows, sitesOfEnds, type SiteIndex } from './tableRows';
import { amountsOf } from './termAmounts';
import { takeAsDays } from './termTimes';

const MEANINGS: Record<TermField, string> = {
  truck_cost: 'the cost of one truck',
  cost_per_distance: "a truck's cost for each unit of distance",
  hours: "the lane's time",
  closed: 'whether the lane is closed',
};

/** One term for every two sites, as the tables set it. */
class TermMatrix {
  private readonly values: Float64Array;
  private readonly ranks: Uint8Array;
  /** 1 for a promise in days. */
  private readonly inDays: Uint8Array;

  constructor(private readonly sites: readonly Site[]) {
    this.values = new Float64Array(sites.length ** 2).fill(NaN);
    this.ranks = new Uint8Array(sites.length ** 2);
    this.inDays = new Uint8Array(sites.length ** 2);
  }

  /** The higher rank wins. Gives the earlier value where one of the same rank differs. */
  set(from: number, to: number, value: number, rank: number, inDays = 0): string | undefined {
    const cell = from * this.sites.length + to;
    const differs = Math.abs(this.values[cell] - value) > 1e-6 || this.inDays[cell] !== inDays;
    if (rank === this.ranks[cell]) return differs ? written(this.values[cell], this.inDays[cell]) : undefined;
    if (rank > this.ranks[cell]) [this.values[cell], this.ranks[cell], this.inDays[cell]] = [value, rank, inDays];
    return undefined;
  }

  table(inDays = 0): PairValues | undefined {
    return pairValuesOf(
      this.sites.map(({ id }) => id),
      this.values.map((value, cell) => (this.inDays[cell] === inDays ? value : NaN)),
    );
  }
}

const written = (value: number, inDays = 0): string => (inDays ? formatCount(value, 'day') : figure(value));

type Term = 'truck cost' | 'time' | 'closure' | 'promise';
const TERM_OF: Record<TermField, Term> = {
  truck_cost: 'truck cost',
  cost_per_distance: 'truck cost',
  hours: 'time',
  closed: 'closure',
};

/** The lane terms and promises that the tables give for a network's sites. */
export function termsOf(
  tables: readonly Table[],
  network: Network,
  directories: SiteIndex,
  context: ImportContext,
): Pick<Network, 'laneTerms' | 'promises'> {
  const sites = sitesOf(network);
  const matrices = new Map<Term, TermMatrix>();
  const matrixFor = (term: Term): TermMatrix =>
    matrices.get(term) ?? matrices.set(term, new TermMatrix(sites)).get(term)!;
  const hasTermColumns = ({ kind, columns }: Table): boolean =>
    kind === 'distances' && TERM_FIELDS.some((field) => columns[field] !== undefined);
  // A table that has been read once already has told what there is to tell of its rows.
  const read = (table: Table, isReadAgain: boolean): void => {
    const told = isReadAgain ? { ...context, notes: [], offers: [] } : context;
    const pairs = pairsOf(table, directories, told);
    // A list made for the purpose outranks a matrix or a further column, and what is written outranks a way back.
    const rank = isReadAgain || table.matrix ? 2 : 3;
    enter(pairs, sitesOfEnds(pairs, directories, told), rank, network, matrixFor, context);
  };
  for (const table of tables) {
    if (isTermKind(table.kind) || hasTermColumns(table)) read(table, table.kind === 'distances');
    if (table.columns.promise === undefined || table.kind === 'nothing') continue;
    const promises = promisesBeside(table);
    read(promises, true);
    table.timeUnit ??= promises.timeUnit;
  }
  const [truckCost, hours, closed, promised] = (['truck cost', 'time', 'closure', 'promise'] as const).map((term) =>
    matrices.get(term)?.table(),
  );
  const dayTable = matrices.get('promise')?.table(1);
  return {
    ...((truckCost ?? hours ?? closed) && { laneTerms: { table: { truckCost, hours, closed } } }),
    ...((promised ?? dayTable) && { promises: { table: promised, dayTable } }),
  };
}

/** The column of promises in a table of lanes, as a table of its own. Its rows may name hubs, which have no promise. */
function promisesBeside(table: Table): Table {
  const { promise: hours, time_unit } = table.columns;
  const columns = { ...endColumns(table.columns), hours, time_unit };
  const hint = { ...table.hint, kind: 'other' };
  return Object.assign(Object.create(table), { kind: 'promises', columns, hint, timeUnit: undefined });
}

/** Every row of a list is a pair, whichever of its cells are filled. */
function pairsOf(table: Table, sites: SiteIndex, context: ImportContext): PairRows {
  const { columns } = table;
  table.columns = { ...columns, distance: undefined, unit: undefined };
  try {
    return readPairRows(table, sites, context);
  } finally {
    table.columns = columns;
  }
}

function enter(
  pairs: PairRows,
  sitesOfEnd: readonly (readonly number[])[],
  rank: number,
  network: Network,
  matrixFor: (term: Term) => TermMatrix,
  context: ImportContext,
): void {
  const { table } = pairs;
  const sites = sitesOf(network);
  const roadMiles = roadMilesFor(network.distances, network.parameters.road_factor);
  const milesOf = (pair: number): number => {
    const [from, to] = [sitesOfEnd[pairs.from[pair]][0], sitesOfEnd[pairs.to[pair]][0]];
    return from === undefined || to === undefined ? NaN : roadMiles(sites[from], sites[to]);
  };
  const forEachLane = (visit: (from: number, to: number, pair: number) => void): void => {
    for (let pair = 0; pair < pairs.count; pair++) {
      if (table.matrix && pairs.from[pair] === pairs.to[pair]) continue;
      for (const from of sitesOfEnd[pairs.from[pair]])
        for (const to of sitesOfEnd[pairs.to[pair]]) if (from !== to) visit(from, to, pair);
    }
  };
  const servesBothWays = table.kind === 'distances' || (table.kind === 'lane-terms' && table.matrixOf === 'hours');
  let waysBack = 0;
  for (const field of TERM_FIELDS) {
    const amounts = amountsOf({ pairs, milesOf }, field, context);
    if (!amounts) continue;
    const term = table.kind === 'promises' ? 'promise' : TERM_OF[field];
    const matrix = matrixFor(term);
    const inDays = term === 'promise' ? takeAsDays({ pairs, milesOf }, amounts, context) : [];
    const isFiller = (pair: number): boolean =>
      !!table.matrix && amounts[pair] === 0 && (term === 'promise' || milesOf(pair) > NEXT_DOOR_MILES);
    const isWritten = new Uint8Array(sites.length ** 2);
    forEachLane((from, to, pair) => {
      if (isFiller(pair)) return;
      isWritten[from * sites.length + to] = 1;
      const earlier = Number.isNaN(amounts[pair]) ? undefined : matrix.set(from, to, amounts[pair], rank, inDays[pair]);
      if (earlier !== undefined)
        throw new InputError(
          `${table.at(pairs.row[pair])}: the ${term} from ${quote(sites[from].id)} to ${quote(sites[to].id)} is given twice, as ${earlier} and ${written(amounts[pair], inDays[pair])}. Delete one.`,
        );
    });
    if (!servesBothWays) continue;
    forEachLane((from, to, pair) => {
      if (isWritten[to * sites.length + from] || Number.isNaN(amounts[pair]) || isFiller(pair)) return;
      matrix.set(to, from, amounts[pair], 1);
      waysBack++;
    });
  }
  noteReading(table, waysBack > 0, context);
}

/** The clean form needs no note. */
function noteReading(table: Table, servesWaysBack: boolean, { notes }: ImportContext): void {
  const { sheet, columns, headers, hint, kind, matrixOf } = table;
  const meaningOf = (field: TermField): string => (kind === 'promises' ? 'the time promised' : MEANINGS[field]);
  const readings = TERM_FIELDS.flatMap((field) => {
    const column = columns[field];
    if (field === matrixOf) return `each cell as ${meaningOf(field)}`;
    const isClean = hint.kind === kind && [field, kind === 'promises' && 'days'].includes(headers[column ?? -1]);
    return column === undefined || isClean ? [] : `column ${table.columnName(column)} as ${meaningOf(field)}`;
  });
  const waysBack = servesWaysBack ? ' Where the way back is not given, it is the same.' : '';
  if (readings.length > 0) notes.push(`${sheet.label}: read ${listed(readings)}.${waysBack}`);
}
