const MOST_POINTS = 10;

/** A first guess at how many hubs a network wants. */
export function suggestedHubCount(terminalCount: number): number {
  return Math.max(1, Math.round(0.7 * Math.sqrt(terminalCount)));
}

/** The numbers of hubs to chart: from a third of `around` to a third more than it, evenly, and `around` itself. */
export function hubCountsAround(around: number, fewest: number, most: number): number[] {
  const centre = Math.min(most, Math.max(fewest, around));
  const first = Math.max(fewest, Math.min(Math.round(centre / 3), centre - 4));
  const last = Math.min(most, Math.max(Math.round((4 * centre) / 3), centre + 3));
  const step = Math.max(1, Math.ceil((last - first) / (MOST_POINTS - 1)));
  const counts: number[] = [];
  for (let count = first + ((centre - first) % step); count <= last; count += step) counts.push(count);
  return counts;
}
