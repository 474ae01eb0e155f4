import { expose } from 'comlink';
import { compareWithCurrent, type AgainstCurrent } from '../src/engine/assignment/againstCurrent';
import { outsideLimits, type OutsideLimits } from '../src/engine/assignment/outsideLimits';
import { Traffic } from '../src/engine/assignment/traffic';
import { whyThisHub, type Direction, type HubOption } from '../src/engine/assignment/whyThisHub';
import { caveatsFor } from '../src/engine/location/caveats';
import { hubCountsAround } from '../src/engine/location/hubCounts';
import { HubLocator, type LocateOptions } from '../src/engine/location/locateHubs';
import { bestPlace, closings, type Closing, type PlaceQuestion, type Situation } from '../src/engine/location/oneHub';
import { proposalOf, type Proposal } from '../src/engine/location/proposal';
import { Rehoming, type Rehomed } from '../src/engine/location/rehoming';
import { buildModel } from '../src/engine/network/model';
import type { Hub, Network } from '../src/engine/network/network';
import type { Layout } from './studyApi';

type OnProgress = (done: number) => void;

export interface Offer extends Proposal {
  readonly caveats: readonly string[];
  /** For a change of one hub: what it does to the smooth cost. */
  readonly smoothChange?: number;
}

/** A chart needs many searches, so each takes this share of the steps. */
const CHART_EFFORT = 0.15;

const situationOf = ({ network, assignment, pins }: Layout): Situation => ({
  model: buildModel(network),
  assignment,
  pins,
});

const offerOf = (network: Network, proposal: Proposal): Offer => ({
  ...proposal,
  caveats: caveatsFor(network, proposal.hubs),
});

const offerAfter = ({ network }: Layout, { model, assignment, change }: Rehomed): Offer => ({
  ...offerOf(network, proposalOf(model, assignment)),
  smoothChange: change.smooth,
});

const hubs = {
  whyThisHub: ({ network, assignment }: Layout, terminal: number, direction: Direction): HubOption[] =>
    whyThisHub(new Traffic(buildModel(network), assignment), terminal, direction),

  outsideLimits: ({ network, assignment, pins }: Layout): OutsideLimits[] =>
    outsideLimits(buildModel(network), assignment, pins),

  againstCurrent: ({ network, assignment }: Layout, currentHubs: readonly Hub[], seed: number): AgainstCurrent =>
    compareWithCurrent(buildModel(network), assignment, currentHubs, seed),

  asItStands: ({ network, assignment }: Layout): Proposal => proposalOf(buildModel(network), assignment),

  bestPlace(layout: Layout, question: PlaceQuestion): Offer | undefined {
    const best = bestPlace(situationOf(layout), question);
    return best && offerAfter(layout, best);
  },

  closings: (layout: Layout, closable: readonly number[], keepLimits: boolean, onProgress: OnProgress): Closing[] =>
    closings(situationOf(layout), closable, keepLimits, onProgress),

  close: (layout: Layout, hub: number): Offer =>
    offerAfter(layout, new Rehoming(buildModel(layout.network), layout.assignment, layout.pins).close(hub)),

  /** `present` is the open hubs with their terminals assigned by the same search. */
  locate(
    network: Network,
    count: number,
    options: LocateOptions,
    onProgress: OnProgress,
  ): { offer: Offer; present?: Proposal } {
    const locator = new HubLocator(network, options);
    const offer = offerOf(network, locator.locate(count, { onProgress: (done) => onProgress(0.9 * done) }));
    if (network.hubs.length === 0) return { offer };
    return { offer, present: locator.present({ onProgress: (done) => onProgress(0.9 + 0.1 * done) }) };
  },

  /** Reports each offer as it is found, so that those found before a Cancel are not lost. */
  chart(
    network: Network,
    around: number,
    options: LocateOptions,
    report: (done: number, offer?: Offer) => void,
  ): Offer[] {
    const locator = new HubLocator(network, options);
    const counts = hubCountsAround(around, locator.fewest, locator.most);
    return counts.map((count, index) => {
      const onProgress = (done: number): void => report((index + done) / counts.length);
      const offer = offerOf(network, locator.locate(count, { effort: CHART_EFFORT, onProgress }));
      report((index + 1) / counts.length, offer);
      return offer;
    });
  },
};

export type HubsApi = typeof hubs;

expose(hubs);
