import { buildModel } from '../../network/model';
import { seededRandom } from '../../random';
import { loadPlanCases, withLateness } from '../../testing/loadPlanCases';
import { latenessSaved } from '../pairLateness';
import { PairLayout, shuttleLane } from '../pairLayout';
import { measurePair, NO_DIRECT_LOADS } from '../pairLoads';
import { pairProblems } from '../pairProblem';
import { costAfterEdit, pairEditor } from './laneLedger';
import type { Taking } from './loadEditor';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const STEPS = 40;

test.for([false, true])(
  'the running cost and every price equal a full recompute, through any additions, removals and rewinds (lateness: %s)',
  (isPriced) => {
    const done = { added: 0, removed: 0, rewound: 0 };
    const plain = loadPlanCases({ terminals: 9, hubs: 3, trailersInAShipment: 4 });
    const cases = isPriced ? withLateness(plain) : plain;
    fc.assert(
      fc.property(cases, fc.nat(), fc.constantFrom(0, 0.4, 1), ({ network, assignment }, seed, perPackage) => {
        const random = seededRandom(seed);
        const pick = (count: number) => Math.floor(random() * count);
        for (const problem of pairProblems(buildModel(network), assignment)) {
          const layout = new PairLayout(problem);
          const loads = layout.possibleLoads();
          const pricing = { perPackage, otherSpace: problem.lineTotals.map(() => pick(4 * problem.trailerCapacity)) };
          const editor = pairEditor(layout, pricing);
          const { ledger, undoLog } = editor;
          const recomputed = (pairLoads) => {
            const { ownCost, shuttleSpace } = measurePair(problem, pairLoads)!;
            return shuttleSpace.reduce((cost, space, line) => {
              const trucks = (space + pricing.otherSpace[line]) / (problem.trailerCapacity * problem.trailersPerTruck);
              const charged = perPackage * trucks + (1 - perPackage) * Math.ceil(trucks);
              return cost + problem.truckCost[shuttleLane(line)] * charged;
            }, ownCost);
          };
          const marks = [0];
          for (let step = 0; step < STEPS && loads.length > 0; step++) {
            const load = loads[pick(loads.length)];
            const path = layout.paths(load)[pick(layout.paths(load).length)];
            const [before, onPath] = [ledger.cost, ledger.trailersOnPath(load, path)];

            const savedOnOwnLoad = () =>
              latenessSaved(
                layout,
                load,
                (each) => ledger.trailersOnPath(load, each),
                () => ledger.packages(load),
              );
            const savedBefore = savedOnOwnLoad();
            const packages = pick(problem.trailerCapacity);
            ledger.priceChange(load, 1, packages);
            ledger.change(load, path, 1, packages);
            // The price leaves lateness out, which `change` counts at once for a cell's own load.
            const unpriced = load < layout.lines ? 0 : savedBefore - savedOnOwnLoad();
            expect(ledger.priceOfPath[path] + unpriced).toBeCloseTo(ledger.cost - before, 6);
            undoLog.rewind(marks.at(-1)!);

            if (random() < 0.1) {
              marks.length = 1 + pick(marks.length);
              undoLog.rewind(marks.at(-1)!);
            } else if (onPath > 0 && random() < 0.6) editor.removeTrailers(load, path, 1 + pick(onPath));
            else editor.addTrailers(load, path, 1 + pick(3), pick(3) as Taking);
            costAfterEdit(editor);
            const change = ledger.trailersOnPath(load, path) - onPath;
            if (change !== 0) done[undoLog.length === marks.at(-1) ? 'rewound' : change > 0 ? 'added' : 'removed']++;
            marks.push(undoLog.length);
            expect(ledger.cost).toBeCloseTo(recomputed(editor.result(loads)) - recomputed(NO_DIRECT_LOADS), 6);
          }
        }
      }),
      { seed: 7, numRuns: 100 },
    );
    expect(Math.min(...Object.values(done))).toBeGreaterThan(50);
  },
);
