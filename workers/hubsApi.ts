import { improveAssignment } from '../src/engine/assignment/assign';
import { withCapacitiesAsFinished, type FinishedSorting } from '../src/engine/assignment/finishedSorting';
import { idleHubs } from '../src/engine/assignment/idleHubs';
import { outsideLimits, type OutsideLimits } from '../src/engine/assignment/outsideLimits';
import { terminalsOutsideLimits } from '../src/engine/assignment/timeLimits';
import { Traffic } from '../src/engine/assignment/traffic';
import { whyThisHub, type Direction, type HubOption } from '../src/engine/assignment/whyThisHub';
import { objectionsTo, type Assigned, type Objection } from '../src/engine/location/advisable';
import { caveatsFor } from '../src/engine/location/caveats';
import { closings, type Closing } from '../src/engine/location/closings';
import { hubCountsAround } from '../src/engine/location/hubCounts';
import { HubLocator, type Located, type LocateOptions } from '../src/engine/location/locateHubs';
import { proposalOf, type Proposal } from '../src/engine/location/proposal';
import { Rehoming, type Rehomed } from '../src/engine/location/rehoming';
import type { Assignment } from '../src/engine/network/assignment';
import { buildModel, withHubs } from '../src/engine/network/model';
import type { Network } from '../src/engine/network/network';
import { bestChanges, type ChangeOptions, type TableChange } from '../src/engine/standing/bestChanges';
import { instructionsBetween, type Instruction } from '../src/engine/standing/instructions';
import type { Layout } from './studyApi';

type OnProgress = (done: number) => void;

/** What is to be said of other hubs or another assignment, beside the cost. */
export interface Review {
  readonly objection?: Objection;
  /** Terminals outside the time limits: with the change, and now where there are hubs. */
  readonly outside: number;
  readonly outsideNow?: number;
  readonly idleHubs: number;
  readonly caveats: readonly string[];
}

const situationOf = ({ network, assignment }: Layout): Assigned => ({ model: buildModel(network), assignment });

const offerAfter = ({ model, assignment }: Rehomed): Proposal => proposalOf(model, assignment);

export const hubsApi = {
  whyThisHub: ({ network, assignment }: Layout, terminal: number, direction: Direction): HubOption[] =>
    whyThisHub(new Traffic(buildModel(network), assignment), terminal, direction),

  outsideLimits: ({ network, assignment, pins }: Layout): OutsideLimits[] =>
    outsideLimits(buildModel(network), assignment, pins),

  /** `present` is the network's assignment, if it has hubs. */
  review(
    network: Network,
    present: Assignment | undefined,
    offer: Pick<Proposal, 'hubs' | 'assignment'>,
    keepLimits: boolean,
  ): Review {
    const model = buildModel(network);
    const outcome = { model: withHubs(model, offer.hubs), assignment: offer.assignment };
    return {
      objection: present && objectionsTo({ model, assignment: present }, keepLimits)(outcome),
      outside: terminalsOutsideLimits(outcome.model, offer.assignment).length,
      outsideNow: present && terminalsOutsideLimits(model, present).length,
      idleHubs: idleHubs(outcome.model.network, offer.assignment).length,
      caveats: caveatsFor(network, offer.hubs),
    };
  },

  reassign: (
    { network, assignment, pins }: Layout,
    finished: readonly FinishedSorting[],
    seed: number,
    onProgress?: OnProgress,
  ): Assignment =>
    improveAssignment(withCapacitiesAsFinished(buildModel(network), finished), assignment, { pins, seed, onProgress }),

  closings: (
    layout: Layout,
    closable: readonly number[],
    keepLimits: boolean,
    seed: number,
    onProgress: OnProgress,
  ): Closing[] => closings(situationOf(layout), closable, { pins: layout.pins, keepLimits, seed, onProgress }),

  close: (layout: Layout, hub: number): Proposal =>
    offerAfter(new Rehoming(buildModel(layout.network), layout.assignment, layout.pins).close(hub)),

  locate: (network: Network, count: number, options: LocateOptions, onProgress: OnProgress): Located =>
    new HubLocator(network, options).locate(count, { onProgress }),

  bestChanges: ({ network, assignment }: Layout, options: ChangeOptions, onProgress: OnProgress): TableChange[] =>
    bestChanges(buildModel(network), assignment, { ...options, onProgress }),

  instructions: (before: Layout, after: Layout): Instruction[] =>
    instructionsBetween(situationOf(before), situationOf(after)),

  countsToChart(network: Network, around: number, options: LocateOptions): number[] {
    const { fewest, most } = new HubLocator(network, options);
    return hubCountsAround(around, fewest, most);
  },
};

export type HubsApi = typeof hubsApi;
