import { buildModel, milesBetween, type Model } from '../network/model';
import { siteIds } from '../network/network';
import type { Parameters } from '../network/parameters';
import { withFlows } from '../plan/layOut';
import { emptyLanes, LaneKind, tabulateLoads, type LoadPlan } from '../plan/loadPlan';
import { givenAssignment, sketchNetwork } from './networks';

/**
 * A load plan small enough to check on paper. A and B use hub K, and C uses hub L. Of A's 1,900 packages for C, 1,000
 * go straight there and 900 pass K shut; C's 900 for A are sorted at L and pass K shut; the rest ride default loads.
 */
export function paperPlan(parameters: Partial<Parameters> = {}): { model: Model; loadPlan: LoadPlan } {
  // prettier-ignore
  const network = sketchNetwork({
    terminals: [
      { id: 'A', currentHub: 'K', latitude: 30.5, longitude: -95.5 },
      { id: 'B', currentHub: 'K', latitude: 32.5, longitude: -96.5 },
      { id: 'C', currentHub: 'L', latitude: 38.5, longitude: -90.5 },
    ],
    hubs: [{ id: 'K', sortCapacity: 500 }, { id: 'L' }],
    shipments: [['A', 'B', 5], ['A', 'C', 1900], ['B', 'C', 300], ['C', 'A', 900], ['C', 'B', 50]],
    miles: [
      ['A', 'K', 50], ['B', 'K', 100], ['K', 'L', 600], ['C', 'L', 50], ['A', 'C', 650],
      ['A', 'B', 120], ['B', 'C', 500], ['A', 'L', 620], ['K', 'C', 620], ['B', 'L', 560],
    ],
    parameters,
  });
  const model = buildModel(network);
  const site = (id: string): number => siteIds(network).indexOf(id);

  const packagesOn = { AC: 1000, AKL: 900, LKA: 900, AK: 5, BK: 300, KL: 300, LC: 1200, CL: 950, LK: 50, KB: 55 };
  const rows = Object.entries(packagesOn).map(([path, packages]) => ({
    path: Array.from(path, site),
    packages,
  }));
  const loads = tabulateLoads(rows, 3, (load) => Math.ceil(rows[load].packages / 1000));
  const groups = ['AC', 'AC', 'CA'].map((ends, load) => ({
    loads: [load],
    riders: [site(ends[0]), site(ends[1]), rows[load].packages],
  }));

  const lanes = emptyLanes(9);
  ['AC', 'AK', 'BK', 'KL', 'LC', 'CL', 'LK', 'KA', 'KB'].forEach((ends, lane) => {
    const onLane = (counts: ArrayLike<number>): number =>
      Object.keys(packagesOn).reduce((sum, path, load) => sum + (path.includes(ends) ? counts[load] : 0), 0);
    lanes.from[lane] = site(ends[0]);
    lanes.to[lane] = site(ends[1]);
    lanes.kind[lane] = ends === 'AC' ? LaneKind.direct : /[ABC]/.test(ends) ? LaneKind.shuttle : LaneKind.longhaul;
    lanes.miles[lane] = milesBetween(model, lanes.from[lane], lanes.to[lane]);
    lanes.packages[lane] = onLane(loads.packages);
    lanes.loadedTrailers[lane] = onLane(loads.trailers);
    lanes.trucks[lane] = 1;
  });
  const cost = { sorting: 626.25, shuttle: 400, longhaul: 1200, direct: 650, loaded: 2876.25 };
  const sorted = Float64Array.of(355, 2150);
  return { model, loadPlan: withFlows({ assignment: givenAssignment(network), loads, lanes, sorted, cost }, groups) };
}
