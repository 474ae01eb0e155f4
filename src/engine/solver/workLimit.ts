// glpk.js has no limit on nodes or iterations, only on time. But GLPK looks at `Date.now` once for each node and each
// simplex iteration, so with a clock that counts those readings its time limit is a limit on work: the same program
// stops at the same step on every machine. glpk.js promises none of this, and a version that read the clock more or less
// often would change plans, so package.json pins it exactly.
import type { Program, SolveLimits } from './program';

/** Any reading after this is past every limit, which GLPK holds in 32 bits. */
const PAST_EVERY_LIMIT = 2 ** 31;

/** The real time after which a solve is stopped, whatever work it has left: only a very slow machine gets there. */
export function timeLimitFor(seconds: number): number {
  return 10 + 10 * seconds;
}

/**
 * How many steps take about the given seconds. Both rules are fits, in microseconds a step, to pairs and sub-networks
 * of 80 to 9,000 coefficients on five networks; they hold to within about threefold. The square is the choice of a
 * branch, which passes over the program for each fractional column. Changing them changes plans.
 */
export function stepsFor({ rows }: Program, { seconds, relaxed }: SolveLimits): number {
  const size = rows.reduce((sum, { terms }) => sum + terms.length, 0);
  const microseconds = relaxed ? 3 + size / 250 : 3.5 + size / 30 + (size * size) / 160_000;
  return Math.min(PAST_EVERY_LIMIT - 2, Math.ceil((1e6 * seconds) / microseconds));
}

/**
 * Runs synchronous work with a `Date.now` that gains one millisecond at each reading. After `timeLimit` real seconds
 * it leaps at each reading instead.
 */
export function withCountingClock<Result>(
  timeLimit: number,
  work: () => Result,
): { result: Result; timeLimitReached: boolean } {
  const realNow = Date.now;
  const deadline = performance.now() + 1000 * timeLimit;
  let reading = 0;
  let timeLimitReached = false;
  Date.now = (): number => {
    timeLimitReached ||= performance.now() > deadline;
    return (reading += timeLimitReached ? PAST_EVERY_LIMIT : 1);
  };
  try {
    const result = work();
    return { result, timeLimitReached };
  } finally {
    Date.now = realNow;
  }
}
