import { sitesOf, type Network, type Site } from '../engine/network/network';
import { pairFinder } from '../engine/network/pairValues';
import { closedLanesOf, endsOfPair } from '../engine/network/termLists';
import type { GivenLaneTerms } from '../engine/network/terms';
import type { Scene } from './scene';

/** A table may close nearly every lane, and more than this many would hide the plan. */
const MOST_DRAWN = 150;

export interface ClosedLane {
  readonly from: Site;
  readonly to: Site;
}

interface Listed {
  readonly siteIds: string;
  /** The planner's own edits first. */
  readonly pairs: readonly number[];
}

const lists = new WeakMap<GivenLaneTerms, Listed>();

/** A drag makes a new network for each frame, with the same terms and sites. */
function closedPairs(network: Network): readonly number[] {
  const { laneTerms } = network;
  if (!laneTerms) return [];
  const sites = sitesOf(network);
  const siteIds = JSON.stringify(sites.map(({ id }) => id));
  if (lists.get(laneTerms)?.siteIds !== siteIds) {
    const editOf = pairFinder(laneTerms.edits);
    const isEdited = (pair: number): boolean => {
      const [from, to] = endsOfPair(network, pair);
      return !!editOf(sites[from].id, sites[to].id);
    };
    const pairs = [...closedLanesOf(network)];
    lists.set(laneTerms, { siteIds, pairs: [...pairs.filter(isEdited), ...pairs.filter((pair) => !isEdited(pair))] });
  }
  return lists.get(laneTerms)!.pairs;
}

/** The closed lanes that a scene draws, and how many its network has. */
export function shownClosedLanes({ network }: Scene): { lanes: ClosedLane[]; count: number } {
  const pairs = closedPairs(network);
  const sites = pairs.length > 0 ? sitesOf(network) : [];
  const lanes = pairs.slice(0, MOST_DRAWN).map((pair) => {
    const [from, to] = endsOfPair(network, pair);
    return { from: sites[from], to: sites[to] };
  });
  return { lanes, count: pairs.length };
}
