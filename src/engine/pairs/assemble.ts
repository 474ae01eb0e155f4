import type { Assignment } from '../network/assignment';
import { siteOfHub, type Model } from '../network/model';
import { layOut, type Bundle, type DraftPlan, type Share } from '../plan/layOut';
import { shareAmongPaths, urgentCells } from './pairLateness';
import { PairLayout, PASSES_BOTH, PASSES_FIRST, STRAIGHT } from './pairLayout';
import { countsOf, type PairLoads } from './pairLoads';
import type { PairProblem } from './pairProblem';

/** Lays the legal loads of every hub pair together. */
export function assemble(
  model: Model,
  assignment: Assignment,
  problems: readonly PairProblem[],
  pairLoads: readonly PairLoads[],
): DraftPlan {
  const bundles = pairLoads.flatMap((loads, pair) =>
    loads.trailers.length > 0 ? bundlesOf(model, new PairLayout(problems[pair]), loads) : [],
  );
  return layOut(
    model,
    assignment,
    problems.map(({ total }) => total),
    bundles,
  );
}

/** A load on several paths shares its packages evenly among its trailers, unless some gain by being on the faster ones. */
function bundlesOf(model: Model, layout: PairLayout, { trailers, riders }: PairLoads): Bundle[] {
  const [first, second] = [siteOfHub(model, layout.problem.firstHub), siteOfHub(model, layout.problem.secondHub)];
  const bundles: Bundle[] = [];
  for (let entry = 0, endRider = 0; entry < trailers.length;) {
    const [load, firstEntry, firstRider] = [trailers[entry], entry, endRider];
    const [from, to] = layout.endsOf(load, model.terminalCount);
    let [packagesLeft, trailersLeft] = [0, 0];
    for (let next = entry; trailers[next] === load; next += 3) trailersLeft += trailers[next + 2];
    for (; riders[endRider] === load; endRider += 3) packagesLeft += riders[endRider + 2];
    const sitesOn = (path: number): number[] => {
      const passesTwo = path === PASSES_BOTH && !layout.oneHub;
      const passed = path === STRAIGHT ? [] : passesTwo ? [first, second] : [path & PASSES_FIRST ? first : second];
      return [from, ...passed, to];
    };

    const shares: Share[] = [];
    for (; trailers[entry] === load; entry += 3) {
      const [path, count] = [trailers[entry + 1], trailers[entry + 2]];
      const packages = Math.floor((packagesLeft * count) / trailersLeft);
      packagesLeft -= packages;
      trailersLeft -= count;
      shares.push({ paths: [sitesOn(path)], packages });
    }
    let aboard = riders.subarray(firstRider, endRider);
    if (shares.length > 1 && urgentCells(layout, load).length > 0) {
      const [byPath, inOrder] = [new Map<number, number>(), [] as number[]];
      const own = countsOf(trailers.subarray(firstEntry, entry));
      shareAmongPaths(layout, load, own, countsOf(aboard), (path, cell, packages) => {
        byPath.set(path, (byPath.get(path) ?? 0) + packages);
        inOrder.push(load, cell, packages);
      });
      shares.splice(0, Infinity, ...[...byPath].map(([path, packages]) => ({ paths: [sitesOn(path)], packages })));
      aboard = Int32Array.from(inOrder);
    }
    const ridersOf = (): Int32Array =>
      aboard.map((value, at) => {
        if (at % 3 === 0) return layout.originOfCell(aboard[at + 1]);
        return at % 3 === 1 ? layout.destinationOfCell(value) : value;
      });
    bundles.push({ shares, riders: ridersOf });
  }
  return bundles;
}
