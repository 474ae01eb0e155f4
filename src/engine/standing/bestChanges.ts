import { EmptiesEstimate } from '../empties/emptiesEstimate';
import type { Assignment } from '../network/assignment';
import { placeOf } from '../network/buildings';
import { hasRealDays, reportedDays } from '../network/days';
import { withTableEdits } from '../network/loadTable';
import type { Model } from '../network/model';
import { siteAt, siteIds, type Shipments } from '../network/network';
import { representativeDays } from '../network/scaledDays';
import { sumOfParts, type CostsByPart } from '../plan/plan';
import { seededRandom } from '../random';
import { FIGURES, freightForSearch } from './expectedFreight';
import { ExpectedLoad } from './expectedLoads';
import { editsOf, type Instruction } from './instructions';
import { NextStops } from './nextStops';
import { isChosenOnOtherDays } from './plannedTable';
import { RandomMoves } from './randomMoves';
import { costsByDay, meanCosts } from './standingCosts';
import { StandingLoads } from './standingLoads';
import { TableLedger } from './tableLedger';
import { makeMove, type TableMove } from './tableMoves';
import { emptiesPricerOf, meanTruckCost } from './tableSearch';

/** An instruction, with what it does after those listed before it. */
export interface TableChange extends Instruction {
  /** `wasFirst` is the next stop before any of the listed changes. */
  readonly rows: readonly (Instruction['rows'][number] & { readonly wasFirst: string })[];
  /** A day's, with lateness, as a mean over the days. */
  readonly saving: number;
  /** The same without the changes before it; absent where it cannot be made without them. */
  readonly savingAlone?: number;
  /** The packages a day whose transit days it changes. */
  readonly slower: number;
  readonly faster: number;
}

export interface ChangeOptions {
  readonly count: number;
  readonly seed: number;
  /** The loads onto which nothing is to be moved. */
  readonly refused?: readonly Pick<Instruction, 'at' | 'next'>[];
  readonly onProgress?: (done: number) => void;
}

interface Candidate extends TableMove {
  /** By the ledger. */
  readonly change: number;
}

interface Priced {
  readonly loads: StandingLoads;
  readonly costs: CostsByPart;
}

const EMPTIES_WEIGHT = 0.7;
/** Moves drawn for each site before the first change. The best are kept, so each later change draws a share of that. */
const DRAWS = { perSite: 800, most: 250_000, later: 0.2 };
const MOST_REFINED = 24;
/** The candidates for one change that are priced day by day: as many as take about this many shipments' work. */
const EXACT = { most: 6, shipments: 300_000 };
/** A dock is not asked to change for less than this share of a truck. */
const LEAST_SAVING = 0.02;

/** The changes that save the most, one after another. The ledger's expected cost finds them, and the days have the last word. */
export function bestChanges(model: Model, assignment: Assignment, options: ChangeOptions): TableChange[] {
  const { count, seed, refused = [], onProgress } = options;
  const { network } = model;
  const ids = siteIds(network);
  const ledger = new TableLedger(model, new NextStops(model, assignment), freightForSearch(model));
  const moves = new RandomMoves(ledger, seededRandom(seed));
  const [priceEmpties, least] = [emptiesPricerOf(ledger, EMPTIES_WEIGHT), LEAST_SAVING * meanTruckCost(ledger)];
  const [reported, empties] = [reportedDays(network), new EmptiesEstimate()];
  const choosing =
    isChosenOnOtherDays(network) && hasRealDays(network)
      ? representativeDays(network, Infinity, 'spareDays')
      : reported;
  const priced = (instructions: readonly Instruction[], days: readonly Shipments[]): Priced => {
    const edited = {
      ...model,
      network: { ...network, loadPlan: withTableEdits(network.loadPlan, editsOf(instructions)) },
    };
    const loads = new StandingLoads(edited, assignment);
    return { loads, costs: meanCosts(costsByDay(edited, loads, days, empties)) };
  };
  const exactCount = Math.min(
    EXACT.most,
    Math.ceil(EXACT.shipments / (choosing.length * network.shipments.packages.length)),
  );
  const isRefused = ({ load }: TableMove): boolean =>
    refused.some(({ at, next }) => at === ids[load.from] && next === ids[load.to]);

  const changes: TableChange[] = [];
  const pool = new Map<ExpectedLoad, Candidate>();
  let [present, presentReported] = [priced([], choosing), choosing === reported ? undefined : priced([], reported)];
  const first = presentReported ?? present;
  for (let failures = 0; changes.length < count && failures < 3;) {
    priceEmpties();
    for (const [load, candidate] of pool) pool.set(load, repriced(ledger, candidate));
    const draws = Math.min(DRAWS.most, DRAWS.perSite * ids.length) * (pool.size === 0 ? 1 : DRAWS.later);
    for (let drawn = 0; drawn < draws; drawn++) {
      const move = moves.draw();
      if (!move) continue;
      const toBeat = Math.min(0, pool.get(move.load)?.change ?? 0);
      const change = ledger.priceTrial(toBeat);
      ledger.endTrial(false);
      if (change < toBeat && !isRefused(move)) pool.set(move.load, { ...move, change });
    }
    const ranked = (): Candidate[] =>
      [...pool.values()].filter(({ change }) => change < 0).sort((one, other) => one.change - other.change);
    for (const candidate of ranked().slice(0, MOST_REFINED)) pool.set(candidate.load, refined(ledger, candidate));

    const tried = ranked()
      .slice(0, exactCount)
      .map((candidate) => {
        const instruction = instructionOf(ledger, candidate);
        return { candidate, instruction, after: priced([...changes, instruction], choosing) };
      });
    const [best] = tried.toSorted((one, other) => sumOfParts(one.after.costs) - sumOfParts(other.after.costs));
    if (!best || !(sumOfParts(present.costs) - sumOfParts(best.after.costs) > least)) {
      for (const { candidate } of tried) pool.delete(candidate.load);
      failures++;
      continue;
    }
    const after = presentReported ? priced([...changes, best.instruction], reported) : best.after;
    const alone = changes.length === 0 ? after : priced([best.instruction], reported);
    const { load, destinations } = best.candidate;
    const standsAlone =
      destinations.every((row) => placeOf(model, alone.loads.stops.next(load.from, row)) === load.to) &&
      alone.loads.stops.broken.length === first.loads.stops.broken.length;
    const savingAlone = standsAlone ? sumOfParts(first.costs) - sumOfParts(alone.costs) : undefined;
    changes.push({
      ...best.instruction,
      savingAlone,
      ...effectOf(ledger, best.candidate, presentReported ?? present, after),
    });
    [present, presentReported, failures] = [best.after, presentReported && after, 0];
    makeMove(ledger, best.candidate);
    pool.delete(best.candidate.load);
    onProgress?.(changes.length / count);
  }
  return changes;
}

function repriced(ledger: TableLedger, move: TableMove): Candidate {
  // A load that has begun to run keeps its path, unless the path is all that the move changes.
  const path = move.destinations.length > 0 && move.load.packages > 0 ? undefined : move.path;
  const destinations = move.destinations.filter((destination) => ledger.tryRow(destination, move.load));
  const isPossible = destinations.length > 0 || move.destinations.length === 0;
  if (isPossible && path && path !== move.load.path) ledger.tryPath(move.load, path);
  const change = isPossible ? ledger.priceTrial() : 0;
  ledger.endTrial(false);
  return { load: move.load, destinations, path, change };
}

/** Takes in or leaves out one destination after another, for as long as that saves more. */
function refined(ledger: TableLedger, candidate: Candidate): Candidate {
  const { from, to } = candidate.load;
  const { terminalCount } = ledger.model;
  if (to < terminalCount || candidate.destinations.length === 0) return candidate;
  let best = candidate;
  for (let pass = 0, before = 0; pass < 3 && best.change < before; pass++) {
    before = best.change;
    for (let destination = 0; destination < terminalCount; destination++) {
      if (ledger.sizeAt(from, destination) === 0 || ledger.loadAt[from * terminalCount + destination] === best.load)
        continue;
      const others = best.destinations.filter((other) => other !== destination);
      const isTaken = others.length === best.destinations.length;
      const tried = repriced(ledger, { ...best, destinations: isTaken ? [...others, destination] : others });
      // Each further destination is one more thing for the dock to remember, and must earn its place.
      const worth = (isTaken ? -1 : 1) * 0.005 * Math.abs(best.change);
      if (tried.destinations.length > 0 && tried.change < best.change + worth) best = tried;
    }
  }
  return best;
}

function instructionOf(
  ledger: TableLedger,
  { load, destinations, path = load.path }: TableMove,
): Pick<TableChange, keyof Instruction> {
  const { network, terminalCount } = ledger.model;
  const idOf = (site: number): string => siteAt(network, site).id;
  const rows = (
    destinations.length > 0 ? destinations : load.rows.filter((row) => ledger.sizeAt(load.from, row) > 0)
  ).map((destination) => ({
    destination: idOf(destination),
    was: idOf(ledger.loadAt[load.from * terminalCount + destination]!.to),
    wasFirst: idOf(placeOf(ledger.model, ledger.stops.next(load.from, destination))),
    packages: ledger.packagesAt(load.from, destination),
  }));
  rows.sort((one, other) => other.packages - one.packages);
  return { at: idOf(load.from), next: idOf(load.to), via: path.via.map(idOf), rows };
}

function effectOf(
  { model: { terminalCount }, freight }: TableLedger,
  { load, destinations }: TableMove,
  before: Priced,
  after: Priced,
): Pick<TableChange, 'saving' | 'slower' | 'faster'> {
  const changed = { slower: 0, faster: 0 };
  for (const destination of destinations.length > 0 ? destinations : load.rows) {
    for (let origin = 0; origin < terminalCount; origin++) {
      const packages = freight.flows[FIGURES * (origin * terminalCount + destination)];
      if (packages === 0) continue;
      const later = after.loads.transit(origin, destination).days - before.loads.transit(origin, destination).days;
      if (later !== 0) changed[later > 0 ? 'slower' : 'faster'] += packages;
    }
  }
  const saving = sumOfParts(before.costs) - sumOfParts(after.costs);
  return { ...changed, saving };
}
