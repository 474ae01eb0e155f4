import { once } from '../memoise';
import type { Assignment } from '../network/assignment';
import type { Model } from '../network/model';
import type { Hub } from '../network/network';
import type { DraftPlan } from '../plan/layOut';
import type { LoadPlan } from '../plan/loadPlan';
import { seededRandom } from '../random';
import { assemble } from './assemble';
import { measurePair, type PairLoads, type PairUse } from './pairLoads';
import { membership, pairProblem, type Membership, type PairProblem } from './pairProblem';
import { searchBlock, type Pass } from './search/searchBlock';
import { searchPair } from './search/searchPair';
import { PRICED_PER_PACKAGE } from './shuttlePricing';
import { withNoDirectLoads, WorkingPlan } from './workingPlan';

/** Search attempts for each load, times the trailers in the network: what fits in a frame. */
const SEARCH_BUDGET = 800;
/** Caps the budget, which would otherwise grow without limit as the freight shrinks. */
const MOST_ATTEMPTS = 16;

/** A smaller network has time for more search. Moving a hub does not change this. */
function instantAttempts({ freight, parameters }: Model): number {
  return Math.min(MOST_ATTEMPTS, (SEARCH_BUDGET * parameters.trailer_capacity) / freight.packages);
}

/**
 * A `careful` plan spends a small network's spare time on its shuttles, which brings the change between two plans closer
 * to that between the finished ones. It is for one day's figure; over many days the roughness averages out.
 */
export type Care = 'quick' | 'careful';

/** As SEARCH_BUDGET, for each careful pass: three fit in two frames. A network too large for two attempts has none. */
const CAREFUL_BUDGET = 2500;
const CAREFUL_ATTEMPTS = { least: 2, most: 8 };
/** Charging part of a shuttle per package lets pairs drift together towards a truck that none could save alone. */
const CAREFUL_PER_PACKAGE = [0.7, 0.55, 0.4];

/** In a small network one shuttle truck is a large share of the cost, so pricing them per package is too rough. */
function shuttlePasses(model: Model, care: Care): Pass[] {
  const afforded = (CAREFUL_BUDGET * model.parameters.trailer_capacity) / model.freight.packages;
  if (care === 'careful' && afforded >= CAREFUL_ATTEMPTS.least) {
    const attempts = Math.min(CAREFUL_ATTEMPTS.most, afforded);
    return CAREFUL_PER_PACKAGE.map((perPackage, pass) => ({ perPackage, attempts, seed: pass + 1 }));
  }
  const attempts = instantAttempts(model);
  return attempts < 1 ? [] : [{ perPackage: 0, attempts, seed: 1 }];
}

/** Depends on the pair alone, so that the same pair always gets the same loads. */
function instantLoads(problem: PairProblem, attempts: number): PairLoads {
  return searchPair(problem, { pricing: PRICED_PER_PACKAGE, attempts, random: seededRandom(1) });
}

/** An instant plan as the loads of each hub pair. Its price needs no more, and laying it out takes as long again. */
export interface InstantPlan {
  readonly pairs: WorkingPlan;
  draft(): DraftPlan;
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
  return incrementalPlan(model, assignment).start.draft().loadPlan();
}

export function incrementalPlan(startModel: Model, startAssignment: Assignment, care: Care = 'quick'): IncrementalPlan {
  const attempts = instantAttempts(startModel);
  const passes = shuttlePasses(startModel, care);
  // The start, and then the latest: one step of a drag, or point of a contour, is much like the one before.
  const known: PlannedPairs[] = [];

  const after = (model: Model, assignment: Assignment): InstantPlan => {
    const members = membership(model, assignment);
    const { hubs } = model.network;
    const matches = known.map((earlier) => ({
      earlier,
      senders: sameAs(earlier, hubs, members, 'senders'),
      receivers: sameAs(earlier, hubs, members, 'receivers'),
    }));
    const problems: PairProblem[] = [];
    const loads: PairLoads[] = [];
    const uses: PairUse[] = [];
    const plan = (firstHub: number, secondHub: number): void => {
      for (const { earlier, senders, receivers } of matches) {
        if (senders[firstHub] < 0 || receivers[secondHub] < 0) continue;
        const was = senders[firstHub] * earlier.hubs.length + receivers[secondHub];
        const kept = earlier.pairs.problems[was];
        problems.push(
          kept.firstHub === firstHub && kept.secondHub === secondHub ? kept : { ...kept, firstHub, secondHub },
        );
        loads.push(earlier.pairs.loads[was]);
        uses.push(earlier.pairs.uses[was]);
        return;
      }
      const problem = pairProblem(model, members, firstHub, secondHub);
      problems.push(problem);
      loads.push(instantLoads(problem, attempts));
      uses.push(measurePair(problem, loads.at(-1)!)!);
    };
    for (let firstHub = 0; firstHub < hubs.length; firstHub++)
      for (let secondHub = 0; secondHub < hubs.length; secondHub++) plan(firstHub, secondHub);
    const apart = new WorkingPlan(problems, model.terminalCount, loads, uses);
    known[Math.min(1, known.length)] = { hubs, members, pairs: apart };
    const fitted = fitToShuttles(model, apart, passes);
    // Shuttles were priced per package, so in whole trucks the direct loads may turn out not to pay.
    const plain = withNoDirectLoads(problems, model.terminalCount);
    const pairs = fitted.cost <= plain.cost * (1 + 1e-12) ? fitted : plain;
    return { pairs, draft: once(() => assemble(model, assignment, problems, pairs.loads)) };
  };
  return { start: after(startModel, startAssignment), after };
}

/** Each pair's loads before they are fitted to the shuttles, with all that they depend on. */
interface PlannedPairs {
  readonly hubs: readonly Hub[];
  readonly members: Membership;
  readonly pairs: WorkingPlan;
}

/** For each hub, its earlier index if it is the same hub with the same terminals on this side, or else -1. */
function sameAs(earlier: PlannedPairs, hubs: readonly Hub[], members: Membership, side: keyof Membership): number[] {
  return hubs.map((site, hub) => {
    const was = earlier.hubs.indexOf(site);
    const [now, before] = [members[side][hub], earlier.members[side][was]];
    return now.length === before?.length && now.every((terminal, index) => terminal === before[index]) ? was : -1;
  });
}

/** The loads of the instant plan, for every pair. */
export function instantPairLoads(model: Model, problems: readonly PairProblem[]): readonly PairLoads[] {
  const attempts = instantAttempts(model);
  const loads = problems.map((problem) => instantLoads(problem, attempts));
  return fitToShuttles(model, new WorkingPlan(problems, model.terminalCount, loads), shuttlePasses(model, 'quick'))
    .loads;
}

function fitToShuttles(model: Model, apart: WorkingPlan, passes: readonly Pass[]): WorkingPlan {
  return passes.length > 0 ? new WorkingPlan(apart.problems, model.terminalCount, searchBlock(apart, passes)) : apart;
}
