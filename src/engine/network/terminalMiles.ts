import type { Model } from './model';
import type { GivenDistances, Network } from './network';

interface Table {
  readonly distances: GivenDistances | undefined;
  readonly roadFactor: number;
  readonly miles: Float64Array;
}

const tables = new WeakMap<Network['terminals'], Table>();

/** Road miles between terminals, at `from * terminalCount + to`. Worked out once for each list of terminals. */
export function terminalMiles({ network, roadMiles }: Model): Float64Array {
  const { terminals, distances } = network;
  const roadFactor = network.parameters.road_factor;
  const known = tables.get(terminals);
  if (known && known.distances === distances && known.roadFactor === roadFactor) return known.miles;
  const count = terminals.length;
  const miles = new Float64Array(count * count);
  for (let from = 0; from < count; from++) {
    for (let to = 0; to < from; to++) {
      const there = roadMiles(terminals[from], terminals[to]);
      miles[from * count + to] = there;
      miles[to * count + from] = distances ? roadMiles(terminals[to], terminals[from]) : there;
    }
  }
  tables.set(terminals, { distances, roadFactor, miles });
  return miles;
}
