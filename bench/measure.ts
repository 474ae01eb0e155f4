/** One line of the results. */
export interface Finding {
  readonly what: string;
  readonly result: string;
  readonly target?: string;
  readonly met?: boolean;
  /** A day's cost, where the stage gives one. */
  readonly cost?: number;
}

/** Each runs in a process of its own, so that its peak memory is its own. */
export interface Stage {
  readonly needsReferenceData?: true;
  /** Its work is done in other processes, so its own memory says nothing. */
  readonly worksElsewhere?: true;
  run(): Promise<Finding[]>;
}

export const WORKERS = 2;

export function median(values: readonly number[]): number {
  return values.toSorted((first, second) => first - second)[values.length >> 1];
}

export interface Timed<Result> {
  readonly milliseconds: number;
  readonly result: Result;
}

export async function timed<Result>(work: () => Result | Promise<Result>): Promise<Timed<Result>> {
  const started = performance.now();
  const result = await work();
  return { milliseconds: performance.now() - started, result };
}

/** The median time of several runs, with the last result. */
export async function repeated<Result>(
  runs: number,
  work: (run: number) => Result | Promise<Result>,
): Promise<Timed<Result>> {
  const times: Timed<Result>[] = [];
  for (let run = 0; run < runs; run++) times.push(await timed(() => work(run)));
  return { milliseconds: median(times.map(({ milliseconds }) => milliseconds)), result: times[runs - 1].result };
}

export function duration(milliseconds: number): string {
  const figure = (value: number): string => `${Number(value.toPrecision(value < 100 ? 2 : 3))}`;
  return milliseconds < 1000 ? `${figure(milliseconds)} ms` : `${figure(milliseconds / 1000)} s`;
}

export const megabytes = (bytes: number): string => `${Number((bytes / 1e6).toPrecision(3))} MB`;
export const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;
export const times = (ratio: number): string => `${Number(ratio.toPrecision(3))} times`;

export function difference(share: number): string {
  const text = percent(Math.abs(share));
  return text === '0.00%' ? text : `${share < 0 ? '−' : '+'}${text}`;
}

export function atMost(
  what: string,
  value: number,
  most: number | undefined,
  write: (value: number) => string,
  cost?: number,
): Finding {
  return {
    what,
    result: write(value),
    cost,
    ...(most === undefined ? {} : { target: `≤ ${write(most)}`, met: value <= most }),
  };
}

export function atLeast(what: string, value: number, least: number, write: (value: number) => string): Finding {
  return { what, result: write(value), target: `≥ ${write(least)}`, met: value >= least };
}

export function took(what: string, milliseconds: number, most?: number, cost?: number): Finding {
  return atMost(what, milliseconds, most, duration, cost);
}
