import { seededRandom, type Random } from '../../random';
import { NONE, PairLayout, PATH_COUNT } from '../pairLayout';
import { measurePair, NO_DIRECT_LOADS, type PairLoads } from '../pairLoads';
import type { PairProblem } from '../pairProblem';
import type { ShuttlePricing } from '../shuttlePricing';
import { descend, descendInRounds, LEAST_SAVING } from './descend';
import { costAfterEdit, pairEditor, type PairEditor } from './laneLedger';
import { Taking } from './loadEditor';
import { promisingLoads, randomShortlist, SHORTLIST_LENGTH } from './promisingLoads';

export interface PairSearch {
  readonly pricing: ShuttlePricing;
  /** Need not be legal: what can be kept of it is the starting point. */
  readonly start?: PairLoads;
  /** Attempts for each load under consideration. With 0 the search only descends. */
  readonly attempts: number;
  readonly random: Random;
}

/** An attempt may end this much dearer, as a share of a full trailer's sorting, and still be built on. */
const TOLERANCE = 0.1;
/** In changes to the undo log since the best loads; beyond it the search goes back to them. */
const LONGEST_DETOUR = 50_000;
/** Enough for attempts to build on each other before other loads get their turn. */
const ATTEMPTS_ON_A_SHORTLIST = 8;

/** Changes a few trailers at random and descends again, over and over. Returns the cheapest legal loads that it saw. */
export function searchPair(
  problem: PairProblem,
  { pricing, start = NO_DIRECT_LOADS, attempts, random }: PairSearch,
): PairLoads {
  if (problem.total < problem.minimumLoad) return NO_DIRECT_LOADS;
  const layout = new PairLayout(problem);
  const editor = pairEditor(layout, pricing);
  const loads = promisingLoads(layout, editor.adopt(start));
  if (loads.length === 0) return NO_DIRECT_LOADS;
  const { undoLog, ledger } = editor;
  costAfterEdit(editor);
  if (loads.length > SHORTLIST_LENGTH) descendInRounds(editor, loads);
  else descend(editor, loads);
  undoLog.commit();

  const tolerance = TOLERANCE * problem.trailerCapacity * (problem.firstSortCost + problem.secondSortCost);
  const attemptCount = Math.floor(attempts * loads.length);
  let best = ledger.cost;
  let shortlist: readonly number[] = loads;
  for (let attempt = 0; attempt < attemptCount; attempt++) {
    if (attempt % ATTEMPTS_ON_A_SHORTLIST === 0) shortlist = randomShortlist(loads, random);
    const mark = undoLog.length;
    const before = ledger.cost;
    const disturbed = disturb(editor, shortlist, random);
    if (undoLog.length === mark) continue;
    costAfterEdit(editor);
    descend(editor, shortlist, disturbed);
    if (ledger.cost < best - LEAST_SAVING) {
      descend(editor, shortlist);
      best = ledger.cost;
      undoLog.commit();
    } else if (ledger.cost > before + tolerance * random() * (1 - attempt / attemptCount)) undoLog.rewind(mark);
    else if (undoLog.length > LONGEST_DETOUR) undoLog.rewind(0);
  }
  undoLog.rewind(0);
  return editor.result(loads);
}

/** The loads themselves if they are legal, and otherwise a repair of them. */
export function madeLegal(problem: PairProblem, start: PairLoads, pricing: ShuttlePricing): PairLoads {
  if (measurePair(problem, start)) return start;
  return searchPair(problem, { pricing, start, attempts: 0, random: seededRandom(1) });
}

/** Makes a random change, and returns the load that the descent must leave alone so as not to undo it. */
function disturb(editor: PairEditor, loads: readonly number[], random: Random): number {
  const { ledger, layout } = editor;
  const pick = (count: number): number => Math.floor(random() * count);
  const someTrailers = (): number => 1 + pick(layout.problem.trailersPerTruck);
  let disturbed = NONE;
  for (let removals = pick(3); removals > 0; removals--) {
    const load = loadInUse(editor, loads, pick(loads.length));
    if (load === NONE) break;
    const path = pathInUse(editor, load, pick(PATH_COUNT));
    editor.removeTrailers(load, path, Math.min(someTrailers(), ledger.trailersOnPath(load, path)));
    disturbed = load;
  }
  if (disturbed !== NONE && random() < 0.25) return disturbed;

  const load = loads[pick(loads.length)];
  const paths = layout.paths(load);
  const path = paths[pick(paths.length)];
  const taking = pick(3) as Taking;
  const trailers = ledger.trailers(load);
  const hasNoUseForMore = layout.most(load) <= trailers * layout.problem.trailerCapacity;
  if (trailers === 0 || (!hasNoUseForMore && random() < 0.5)) editor.addTrailers(load, path, someTrailers(), taking);
  else {
    const from = pathInUse(editor, load, pick(PATH_COUNT));
    const moved = Math.min(someTrailers(), ledger.trailersOnPath(load, from));
    if (from !== path) {
      ledger.change(load, from, -moved, 0);
      ledger.change(load, path, moved, 0);
    }
    editor.fill(load, taking);
  }
  return load;
}

function loadInUse({ ledger }: PairEditor, loads: readonly number[], from: number): number {
  for (let step = 0; step < loads.length; step++) {
    const load = loads[(from + step) % loads.length];
    if (ledger.trailers(load) > 0) return load;
  }
  return NONE;
}

function pathInUse({ ledger }: PairEditor, load: number, from: number): number {
  let path = from;
  while (ledger.trailersOnPath(load, path) === 0) path = (path + 1) % PATH_COUNT;
  return path;
}
