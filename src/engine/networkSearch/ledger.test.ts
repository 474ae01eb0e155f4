import { buildModel } from '../network/model';
import { incrementalPlan } from '../pairs/instant';
import { surplusOf } from '../plan/evaluate';
import { forEachRoute, labelOf } from '../plan/routes';
import { latenessOf, transitTimer } from '../plan/transit';
import { seededRandom } from '../random';
import { brokenRules } from '../testing/brokenRules';
import { loadPlanCases, withLateness } from '../testing/loadPlanCases';
import { reloadAtRandom } from './moves';
import { NetworkSearch } from './networkSearch';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const LIMITS = { longest: 3, throughOneHub: 3, throughTwoHubs: 2, forDirectLoad: 5, spareMiles: 0 };

test.for([false, true])(
  'every change that the ledger prices is the change in the evaluator’s cost, and leaves a legal plan (lateness: %s)',
  (isPriced) => {
    const cases = loadPlanCases({ terminals: 10, hubs: 5, trailersInAShipment: 2 });
    const counts = { reroutes: 0, reloads: 0, relayedOnTime: 0 };
    fc.assert(
      fc.property(
        isPriced ? withLateness(cases) : cases,
        fc.constantFrom('on-time', 'any'),
        fc.constantFrom(45, 70),
        fc.nat(),
        ({ network: given, assignment }, relays, promise_hours, seed) => {
          const network = { ...given, parameters: { ...given.parameters, relays, promise_hours } };
          const model = buildModel(network);
          const { pairs, draft } = incrementalPlan(model, assignment).start;
          const search = new NetworkSearch(
            model,
            { problems: pairs.problems, loads: pairs.loads, plan: draft() },
            LIMITS,
            true,
          );
          const { ledger, choices } = search;
          const random = seededRandom(seed);
          const pick = (count) => Math.floor(random() * count);
          const reroute = () => {
            const source = ledger.used[pick(ledger.usedCount)];
            const { firstWay, endWay, load } = choices.bundles[ledger.bundleOf[source]];
            const amount = load < 0 ? 1 + pick(ledger.amounts[source]) : ledger.trailerCapacity;
            const wanted = firstWay + pick(endWay - firstWay);
            const off = ledger.priceOfAdding(source, -amount);
            ledger.add(source, -amount);
            const target = ledger.allowance(wanted) >= amount ? wanted : source;
            const on = ledger.priceOfAdding(target, amount);
            ledger.add(target, amount);
            counts.reroutes += Number(target !== source);
            return off + on;
          };
          const evaluated = () => {
            const now = search.draft();
            return now.cost.loaded + (isPriced ? latenessOf(model, now.loadPlan()) : 0);
          };
          let cost = evaluated();
          expect(search.draft().cost.loaded).toBeLessThanOrEqual(draft().cost.loaded + 1e-6);
          for (let step = 0; step < 60 && ledger.usedCount > 0; step++) {
            const isReload = step % 2 === 1 && choices.direct.length > 0;
            const change = isReload ? reloadAtRandom(search, random, 0.3) : reroute();
            counts.reloads += Number(isReload && change !== undefined);
            cost += change ?? 0;
            expect(evaluated()).toBeCloseTo(cost, 5);
          }
          const plan = search.draft().loadPlan();
          expect(ledger.truckSurplus()).toEqual(
            surplusOf(plan.lanes, plan.lanes.trucks, model.terminalCount + model.hubCount),
          );
          expect(search.lateness).toBeCloseTo(latenessOf(model, plan), 5);
          expect(brokenRules(network, plan)).toEqual([]);
          const time = transitTimer(model, plan.loads);
          forEachRoute(network, plan, (_origin, _destination, _packages, chain) => {
            counts.relayedOnTime += Number(
              relays === 'on-time' && labelOf(plan, chain).route === 8 && time(chain).onTime,
            );
          });
        },
      ),
      { seed: 1, numRuns: 120 },
    );
    for (const count of Object.values(counts)) expect(count).toBeGreaterThan(100);
  },
);
