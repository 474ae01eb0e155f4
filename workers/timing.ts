/** The timeline keeps every entry for ever, and a drag adds one each step. */
const KEPT_PER_NAME = 500;
const counts = new Map<string, number>();

/** Leaves an entry on the browser's performance timeline, for its profiler and the benchmark. Old ones are cleared. */
export function measureSince(name: string, start: number): void {
  const count = (counts.get(name) ?? 0) + 1;
  if (count % KEPT_PER_NAME === 0) performance.clearMeasures(name);
  counts.set(name, count);
  performance.measure(name, { start });
}
