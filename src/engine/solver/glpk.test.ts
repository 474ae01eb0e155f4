import { afterEach, expect, test, vi } from 'vitest';
import { seededRandom } from '../random';
import { loadGlpk } from './glpk';
import { Program } from './program';
import { stepsFor, withCountingClock } from './workLimit';

afterEach(() => vi.restoreAllMocks());

/** A knapsack in several dimensions, which takes thousands of steps to prove. */
function knapsack(seed) {
  const random = seededRandom(seed);
  const program = new Program();
  const columns = Array.from({ length: 30 }, () => program.addColumn({ cost: -100 - random(), most: 1, whole: true }));
  for (let row = 0; row < 4; row++) {
    const terms = columns.map((column) => [column, 10 + 90 * random()]);
    program.addRow(terms, { most: 700 });
  }
  return program;
}
const program = knapsack(1);
const glpk = await loadGlpk();

/** Makes the real clock gain so much at each reading. The counting clock reads it once for each of its own. */
function clockGaining(milliseconds) {
  let now = 0;
  return vi.spyOn(performance, 'now').mockImplementation(() => (now += milliseconds));
}

// Fails if glpk.js stops taking its time from `Date.now`, or GLPK stops looking at it as it works.
test.each([0.002, 0.006])(
  'GLPK stops after the steps that %d seconds allow, with the real clock standing still',
  (seconds) => {
    const readings = clockGaining(0);
    expect(glpk(program, { seconds })).toMatchObject({ status: 'feasible', timeLimitReached: false });
    // The first LP has a count of its own.
    const beyond = readings.mock.calls.length - stepsFor(program, { seconds });
    expect(beyond).toBeGreaterThan(0);
    expect(beyond).toBeLessThan(60);
  },
);

test('an LP is held to its steps too', () => {
  const readings = clockGaining(0);
  expect(glpk(program, { seconds: 1e-5, relaxed: true }).status).not.toBe('optimal');
  expect(readings.mock.calls.length).toBeLessThan(12);
  expect(glpk(program, { seconds: 1, relaxed: true }).status).toBe('optimal');
});

test('an answer that is cut short depends neither on the clock nor on earlier solves', async () => {
  const limits = { seconds: 0.004 };
  const fresh = (await loadGlpk())(program, limits);
  expect(fresh.status).toBe('feasible');
  for (const seed of [2, 3]) glpk(knapsack(seed), limits);
  clockGaining(5);
  expect(glpk(program, limits)).toEqual(fresh);
});

test('the real clock stops a solve that takes far too long, and the answer says so', () => {
  const readings = clockGaining(100);
  expect(glpk(program, { seconds: 1 })).toMatchObject({ status: 'feasible', timeLimitReached: true });
  expect(readings.mock.calls.length).toBeLessThan(220);
});

test('whichever step a limit falls on, GLPK stops cleanly with a sound answer or none', () => {
  const clock = clockGaining(0);
  for (let step = 1; step <= 150; step++) {
    let readings = 0;
    clock.mockImplementation(() => (readings++ < step ? 0 : Infinity));
    const byClock = glpk(program, { seconds: 1 });
    expect(byClock.timeLimitReached).toBe(true);
    clock.mockReturnValue(0);
    const byWork = glpk(program, { seconds: step / stepsFor(program, { seconds: 1 }) });
    for (const answer of [byClock, byWork])
      expect(answer.status).toBe(program.accepts(answer) && answer.cost < 0 ? 'feasible' : 'none');
  }
});

test('the real `Date.now` is put back, even after an exception', () => {
  const { now } = Date;
  expect(() => withCountingClock(1, () => JSON.parse('{'))).toThrow(SyntaxError);
  expect(Date.now).toBe(now);
});
