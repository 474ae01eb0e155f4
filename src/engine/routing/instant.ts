import type { Assignment } from '../assignment/assignment';
import { once } from '../memoise';
import type { Model } from '../network/model';
import { seededRandom } from '../random';
import { assemble } from './assemble';
import type { LoadPlan } from './loadPlan';
import { measurePair, type PairLoads, type PairUse } from './pairLoads';
import { membership, pairProblem, type Members, type PairProblem } from './pairProblem';
import { searchBlock } from './search/searchBlock';
import { searchPair } from './search/searchPair';
import { PRICED_PER_PACKAGE } from './shuttleTerms';
import { withNoDirectLoads, WorkingPlan } from './workingPlan';

/** Search attempts for each load, times the trailers in the network: what fits in a frame. */
const SEARCH_BUDGET = 800;
/** Caps the budget, which would otherwise grow without limit as the freight shrinks. */
const MOST_ATTEMPTS = 16;

/** A smaller network has time for more search. Moving a hub does not change this. */
function instantAttempts({ freight, parameters }: Model): number {
  return Math.min(MOST_ATTEMPTS, (SEARCH_BUDGET * parameters.trailer_capacity) / freight.packages);
}

/** Depends on the pair alone, so that the same pair always gets the same loads. */
function instantLoads(problem: PairProblem, attempts: number): PairLoads {
  return searchPair(problem, { terms: PRICED_PER_PACKAGE, attempts, random: seededRandom(1) });
}

/** An instant plan as the loads of each hub pair. Its price needs no more, and laying it out takes as long again. */
export interface InstantPlan {
  readonly pairs: WorkingPlan;
  loadPlan(): LoadPlan;
}

export interface IncrementalPlan {
  readonly start: InstantPlan;
  /**
   * The instant plan once hubs have moved, opened or closed and terminals have changed hub; the freight and parameters
   * must be those of the start. It equals `instantPlan`, but only the hub pairs that changed are planned again.
   */
  after(model: Model, assignment: Assignment): InstantPlan;
}

/** A load plan from a heuristic alone, quick enough to follow a drag. */
export function instantPlan(model: Model, assignment: Assignment): LoadPlan {
  return incrementalPlan(model, assignment).start.loadPlan();
}

export function incrementalPlan(startModel: Model, startAssignment: Assignment): IncrementalPlan {
  const startMembers = membership(startModel, startAssignment);
  const attempts = instantAttempts(startModel);
  let known: WorkingPlan | undefined;

  const after = (model: Model, assignment: Assignment): InstantPlan => {
    const members = membership(model, assignment);
    const startIndex = model.network.hubs.map((hub) => startModel.network.hubs.indexOf(hub));
    const unchanged = (now: Members, before: Members): boolean[] =>
      startIndex.map(
        (was, hub) =>
          was >= 0 &&
          now[hub].length === before[was].length &&
          now[hub].every((terminal, index) => terminal === before[was][index]),
      );
    const sameSenders = unchanged(members.senders, startMembers.senders);
    const sameReceivers = unchanged(members.receivers, startMembers.receivers);
    const problems: PairProblem[] = [];
    const loads: PairLoads[] = [];
    const uses: PairUse[] = [];
    for (let firstHub = 0; firstHub < model.hubCount; firstHub++) {
      for (let secondHub = 0; secondHub < model.hubCount; secondHub++) {
        const was = startIndex[firstHub] * startModel.hubCount + startIndex[secondHub];
        const kept = sameSenders[firstHub] && sameReceivers[secondHub] ? known : undefined;
        let problem = kept ? kept.problems[was] : pairProblem(model, members, firstHub, secondHub);
        if (problem.firstHub !== firstHub || problem.secondHub !== secondHub)
          problem = { ...problem, firstHub, secondHub };
        const own = kept ? kept.loads[was] : instantLoads(problem, attempts);
        problems.push(problem);
        loads.push(own);
        uses.push(kept ? kept.uses[was] : measurePair(problem, own)!);
      }
    }
    const apart = new WorkingPlan(problems, model.terminalCount, loads, uses);
    known ??= apart;
    const fitted = fitToShuttles(model, apart);
    // Shuttles were priced per package, so in whole trucks the direct loads may turn out not to pay.
    const plain = withNoDirectLoads(problems, model.terminalCount);
    const pairs = fitted.cost <= plain.cost * (1 + 1e-12) ? fitted : plain;
    return { pairs, loadPlan: once(() => assemble(model, assignment, problems, pairs.loads)) };
  };
  return { start: after(startModel, startAssignment), after };
}

/** The loads of the instant plan, for every pair. */
export function instantPairLoads(model: Model, problems: readonly PairProblem[]): readonly PairLoads[] {
  const attempts = instantAttempts(model);
  const loads = problems.map((problem) => instantLoads(problem, attempts));
  return fitToShuttles(model, new WorkingPlan(problems, model.terminalCount, loads)).loads;
}

/** In a small network one shuttle truck is a large share of the cost, so pricing them per package is too rough. */
function fitToShuttles(model: Model, apart: WorkingPlan): WorkingPlan {
  const attempts = instantAttempts(model);
  if (attempts < 1) return apart;
  const loads = searchBlock(apart, [{ perPackage: 0, attempts, seed: 1 }]);
  return new WorkingPlan(apart.problems, model.terminalCount, loads);
}
