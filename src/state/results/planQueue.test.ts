import { beforeEach, describe, expect, it, vi } from 'vitest';
import type { SolveOptions } from '../../../workers/planSolver';
import type { DirectLoadFactor } from '../../engine/network/parameters';
import type { Plan } from '../../engine/plan/plan';
import { NO_EDITS } from '../../engine/scenario/scenario';
import type { PlanRequest } from '../../engine/solve/request';
import { givenAssignment, randomNetwork } from '../../engine/testing/networks';
import { studyOf, type Study } from '../work/study';
import { Work } from '../work/work';
import { newWorkspace } from '../work/workspace';
import { PlanCache } from './planCache';
import { PlanQueue } from './planQueue';

const network = randomNetwork(1, { terminals: 4, hubs: 2 });
let work: Work;
let cache: PlanCache;
beforeEach(() => void (cache = new PlanCache((work = new Work()))));

const at = (factor: DirectLoadFactor, scenario = NO_EDITS) => studyOf(network, scenario, factor);
const planOf = ({ network: { parameters } }: Pick<Study, 'network'>, loaded: number, cancelled = false) =>
  ({ parameters, cost: { loaded, total: loaded }, loadPlan: { cost: { loaded } }, report: { cancelled } }) as Plan;

/** A queue over a solver whose solves end when the test says so. */
function queueByHand() {
  const solves: { request: PlanRequest; options: SolveOptions; finish(loaded: number): void; fail(): void }[] = [];
  const queue = new PlanQueue(
    {
      solve: (request, options = {}) =>
        new Promise((resolve, reject) => {
          options.signal?.addEventListener('abort', () => reject(options.signal?.reason));
          options.cancel?.addEventListener('abort', () => resolve(planOf(request, 999, true)));
          const finish = (loaded: number) => resolve(planOf(request, loaded));
          solves.push({ request, options, finish, fail: () => reject(new Error('crashed')) });
        }),
      warmUp() {},
    },
    cache,
  );
  const ask = (study: Study, options = {}) => queue.request(study, givenAssignment(network), options);
  const begun = (...factors: number[]) =>
    vi.waitFor(
      () => expect(solves.map(({ request }) => request.network.parameters.direct_load_factor)).toEqual(factors),
      { interval: 1 },
    );
  return { queue, solves, ask, begun };
}

describe('the queue of plans', () => {
  it('interrupts background work for the plan shown, and takes it up again', async () => {
    const { solves, ask, begun } = queueByHand();
    const background = ask(at(0.2));
    const shown = ask(at(0.5), { priority: 'shown' });
    expect(solves[0].options.signal?.aborted).toBe(true);
    solves[1].finish(100);
    await begun(0.2, 0.5, 0.2);
    expect((await shown).cost.loaded).toBe(100);
    solves[2].finish(90);
    expect((await background).cost.loaded).toBe(90);
  });

  it('shares one solve between requests, and carries on when one of them is withdrawn', async () => {
    const { solves, ask } = queueByHand();
    const withdrawn = new AbortController();
    const [first, second] = [ask(at(0.5), { signal: withdrawn.signal }), ask(at(0.5), { priority: 'shown' })];
    withdrawn.abort();
    await expect(first).rejects.toMatchObject({ name: 'AbortError' });
    solves[0].finish(100);
    expect(await ask(at(0.5))).toBe(await second);
    expect(solves).toHaveLength(1);
  });

  it('gives a cancelled plan only to whoever cancelled, and does not cache it', async () => {
    const { solves, ask, begun } = queueByHand();
    const cancel = new AbortController();
    const [shown, sweep] = [ask(at(0.5), { priority: 'shown', cancel: cancel.signal }), ask(at(0.5))];
    cancel.abort();
    expect((await shown).report.cancelled).toBe(true);
    expect(cache.plan(at(0.5))).toBeUndefined();
    await begun(0.5, 0.5);
    solves[1].finish(100);
    expect((await sweep).cost.loaded).toBe(100);
  });

  it('holds background work during a drag, and goes on after a solve has failed', async () => {
    const { queue, solves, ask, begun } = queueByHand();
    const release = queue.hold();
    const [failing] = [ask(at(0.5)), ask(at(0.4))];
    expect(solves).toEqual([]);
    release();
    solves[0].fail();
    await expect(failing).rejects.toThrow('crashed');
    await begun(0.5, 0.4);
  });
});

describe('the cache of plans', () => {
  it('gives each factor its own plan, by rising factor, even where a higher factor’s is cheaper', () => {
    for (const [factor, loaded] of [
      [0.2, 95],
      [0.4, 99],
      ['none', 120],
      [0.6, 97],
    ] as const) {
      cache.addPlan(at(factor), planOf(at(factor), loaded));
    }
    const swept = cache.plansAtAllFactors(at(0.6));
    expect(swept.map(({ cost }) => cost.loaded)).toEqual([95, 99, 97, 120]);
    expect(swept[1]).toBe(cache.plan(at(0.4)));
  });

  it('answers for other terms of analysis, with those terms', () => {
    cache.addPlan(at(0.5), planOf(at(0.5), 100));
    const plan = cache.plan(at(0.5, { ...NO_EDITS, parameters: { sort_hours: 4 } }));
    expect([plan?.cost.loaded, plan?.parameters.sort_hours]).toEqual([100, 4]);
  });

  it('forgets old layouts, but none that a scenario of the workspace has', () => {
    work.open(newWorkspace(network));
    const studies = Array.from({ length: 40 }, (_, step) => at(0.5, { ...NO_EDITS, freightScale: 1 + step }));
    for (const study of studies) cache.addPlan(study, planOf(study, 100));
    expect([0, 1, 39].map((step) => !!cache.plan(studies[step]))).toEqual([true, false, true]);
  });
});
