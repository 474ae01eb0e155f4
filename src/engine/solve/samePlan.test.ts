import { afterEach, describe, expect, test } from 'vitest';
import { moveHub } from '../network/moveHub';
import { seededRandom } from '../random';
import { loadGlpk } from '../solver/glpk';
import { brokenRules } from '../testing/brokenRules';
import { atFactor } from '../testing/loadPlanCases';
import { randomNetwork } from '../testing/networks';
import { poolOnThisThread, solveHere } from '../testing/solving';
import { solverJobs } from './solverJobs';

const REAL_CLOCKS = [performance.now, Date.now];
afterEach(() => {
  [performance.now, Date.now] = REAL_CLOCKS;
});

const WORKERS = Array.from({ length: 5 }, () => solverJobs(loadGlpk));

/** Workers with a GLPK each. Once all that can be are busy, one of them, chosen at random, does its job. */
function shuffledPool(size) {
  const random = seededRandom(size);
  const waiting = [];
  let isWorking = false;
  async function work() {
    isWorking = true;
    while (waiting.length > 0) {
      await new Promise((resolve) => setImmediate(resolve));
      const worker = Math.floor(random() * Math.min(size, waiting.length));
      await waiting.splice(worker, 1)[0](worker);
    }
    isWorking = false;
  }
  return {
    size,
    run: (job) =>
      new Promise((resolve, reject) => {
        waiting.push((worker) => job(WORKERS[worker], worker).then(resolve, reject));
        if (!isWorking) void work();
      }),
  };
}

/** Makes both clocks gain so much at each reading. A spy would record millions of calls. */
function slowMachine(milliseconds) {
  let now = 0;
  performance.now = Date.now = () => (now += milliseconds);
}

const withoutTimes = ({ report, ...plan }) => ({
  ...plan,
  report: { ...report, workerSeconds: [], seconds: {}, pairs: report.pairs.map((pair) => ({ ...pair, seconds: 0 })) },
});
const withEmpties = (network, empties) => ({ ...network, parameters: { ...network.parameters, empties } });

const network = atFactor(randomNetwork(6, { terminals: 16, hubs: 3, largest: 1200 }), 0.4);
const few = randomNetwork(3, { terminals: 6, hubs: 2, largest: 3000 });
const many = randomNetwork(6, { terminals: 14, hubs: 7, largest: 1200 });
const moved = { ...network, hubs: network.hubs.with(1, moveHub(network.hubs[1], network.terminals[0])) };

describe('1, 2 and 5 workers give the same plan, in whatever order and however slowly they finish', () => {
  async function expectSame(input, request) {
    const plan = await solveHere(input, { ...request, pool: shuffledPool(1) });
    expect(plan.report.faults).toEqual([]);
    for (const [workers, milliseconds] of [
      [2, 0],
      [5, 0.1],
    ]) {
      slowMachine(milliseconds);
      expect(withoutTimes(await solveHere(input, { ...request, pool: shuffledPool(workers) }))).toEqual(
        withoutTimes(plan),
      );
    }
    return plan;
  }

  test.each(['optimised', 'isolated'])('%s, with MIPs cut short', async (routing) => {
    const { report } = await expectSame(network, { settings: { routing } });
    expect(report.pairs.map(({ state }) => state)).toContain('cut-short');
  });

  test('with small pairs, which are solved again against the room on the shuttles', async () => {
    const { report } = await expectSame(many, { settings: { effort: 'normal' } });
    expect(report.pairs.map(({ state }) => state)).toContain('optimal');
  });

  test('with sub-networks', async () => {
    const { report } = await expectSame(many, { settings: { subNetworkHubs: 3 } });
    expect(report.notes).toEqual([]);
  });

  test('after an edit', async () => {
    const { report } = await expectSame(moved, { previous: await solveHere(network) });
    expect(report.pairs.map(({ state }) => state)).toContain('kept');
  });

  test.each(['stepwise', 'combined'])('with %s empties', async (empties) => {
    const { cost } = await expectSame(withEmpties(few, empties), { settings: { effort: 'normal' } });
    expect(cost.empties).toBeGreaterThan(0);
  });
});

describe('the time limit', () => {
  test.each([
    ['a pair', network, {}],
    ['the empties', withEmpties(atFactor(few, 'none'), 'combined'), { effort: 'normal' }],
  ])('is reported when it stops the MIP of %s, and the plan is valid', async (_, input, settings) => {
    expect((await solveHere(input, { settings })).report).not.toHaveProperty('timeLimitReached');
    slowMachine(20_000);
    const plan = await solveHere(input, { settings });
    expect(plan.report).toMatchObject({ timeLimitReached: true, faults: [] });
    expect(brokenRules(input, plan.loadPlan)).toEqual([]);
  });

  test.each([
    ['TimeoutError', true],
    ['Error', undefined],
  ])("after a worker's %s is reported as %s", async (name, expected) => {
    const search = () => Promise.reject(Object.assign(new Error('no answer'), { name }));
    const { report } = await solveHere(few, { pool: poolOnThisThread({ ...WORKERS[0], search }) });
    expect([report.timeLimitReached, report.faults.length]).toEqual([expected, 1]);
  });

  test('is still reported by a plan that is built on one that reached it', async () => {
    const plan = await solveHere(few);
    const stopped = { ...plan, report: { ...plan.report, timeLimitReached: true } };
    expect((await solveHere(few, { previous: stopped })).report.timeLimitReached).toBe(true);
  });
});
