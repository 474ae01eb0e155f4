// Formats 1 and 2 hold a load's path in columns, and list only the freight that leaves the usual way.
import { withFlows } from '../../engine/plan/layOut';
import { tabulateLoads, type Evaluation, type LoadPlan, type Loads } from '../../engine/plan/loadPlan';

/** The parts of shipments in each of some groups: those of group n run from `first[n]` up to `first[n + 1]`. */
interface Riders {
  readonly first: Int32Array;
  readonly origin: Uint16Array;
  readonly destination: Uint16Array;
  readonly packages: Int32Array;
}

export interface EarlierLoadPlan extends Omit<Evaluation, 'loads'> {
  /** A path that passes fewer hubs has -1 in the columns left over. */
  readonly loads: Omit<Loads, 'firstStop' | 'stops'> & Partial<Record<`via${1 | 2 | 3 | 4}`, Int32Array>>;
  /** A group for each direct load. */
  readonly riders: Riders;
  /** A group rides `firstLoad` between hubs and then, unless that is -1, `secondLoad`. */
  readonly relayRiders?: Riders & { readonly firstLoad: Int32Array; readonly secondLoad: Int32Array };
}

export function fromEarlierLoadPlan({ riders, relayRiders, ...stored }: EarlierLoadPlan): LoadPlan {
  const { count, directCount, from, via1, via2, via3, via4, to, packages, trailers } = stored.loads;
  const columns = [from, via1, via2, via3, via4, to].filter((column) => column !== undefined);
  const rows = Array.from({ length: count }, (_, load) => ({
    path: columns.map((column) => column[load]).filter((site) => site !== -1),
    packages: packages[load],
  }));
  const triples = ({ first, origin, destination, packages: each }: Riders, group: number): number[] =>
    [...each.subarray(first[group], first[group + 1])].flatMap((amount, rider) => [
      origin[first[group] + rider],
      destination[first[group] + rider],
      amount,
    ]);
  const direct = Array.from({ length: directCount }, (_, load) => ({ loads: [load], riders: triples(riders, load) }));
  const relayed = Array.from(relayRiders?.firstLoad ?? [], (first, group) => ({
    loads: [first, relayRiders!.secondLoad[group]].filter((load) => load !== -1),
    riders: triples(relayRiders!, group),
  }));
  const loads = tabulateLoads(rows, directCount, (load) => trailers[load]);
  return withFlows({ ...stored, loads }, [...direct, ...relayed]);
}
