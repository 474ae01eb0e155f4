const sumOf = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);

/**
 * Rounds each flow up or down, the largest fractions up, so that they add up to `total`: by default their own, rounded.
 * Gives how many had a fraction. `owed` is what earlier roundings took from each flow, which counts towards its fraction.
 */
export function roundKeepingTotal(flows: Float64Array, total?: number, owed?: Float64Array): number {
  const claimOf = (flow: number, cell: number): number =>
    Number.isInteger(flow) ? -Infinity : flow - Math.floor(flow) + (owed?.[cell] ?? 0);
  const claims = flows
    .map(claimOf)
    .filter((claim) => claim > -Infinity)
    .sort();
  if (claims.length === 0) return 0;
  const shortfall = (total ?? Math.round(sumOf(flows))) - flows.reduce((sum, flow) => sum + Math.floor(flow), 0);
  const roundedUp = Math.max(0, Math.min(claims.length, shortfall));
  const least = claims[claims.length - roundedUp] ?? Infinity;
  // Equal fractions at the cut take turns, so that no corner of the network gets them all.
  const tied = claims.filter((claim) => claim === least).length;
  const tiedUp = roundedUp - claims.filter((claim) => claim > least).length;
  let turns = 0;
  for (let cell = 0; cell < flows.length; cell++) {
    const claim = claimOf(flows[cell], cell);
    const hasTurn = claim === least && (turns += tiedUp) >= tied;
    if (hasTurn) turns -= tied;
    flows[cell] = Math.floor(flows[cell]) + Number(claim > least || hasTurn);
  }
  return claims.length;
}

/**
 * Rounds a matrix of flows so that each origin's total is kept as well as the whole.
 * A mean day has many flows of less than one, and a small terminal would otherwise lose all of its own.
 */
export function roundByOrigin(flows: Float64Array, terminalCount: number): void {
  const rowOf = (origin: number): Float64Array => flows.subarray(origin * terminalCount, (origin + 1) * terminalCount);
  const sent = Float64Array.from({ length: terminalCount }, (_, origin) => sumOf(rowOf(origin)));
  roundKeepingTotal(sent);
  sent.forEach((total, origin) => roundKeepingTotal(rowOf(origin), total));
}
