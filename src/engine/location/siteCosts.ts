/**
 * All that the hub search knows of a problem. With terminal t on the hub at site(t), a layout costs
 *
 *     the `opening` of its sites + each terminal's `access` + each flow × the `transfer` between the two sites
 *     + `idleFlow` × the transfer between each two of its sites − each `sortedFlow` within a hub × its `sortSaving`.
 */
export interface SiteCosts {
  readonly terminalCount: number;
  readonly siteCount: number;
  /** At `from * terminalCount + to`. The diagonal never leaves its hub, and is not read. */
  readonly flow: ArrayLike<number>;
  /** The part of a flow that is sorted once in place of twice when both of its ends share a hub. */
  readonly sortedFlow: (flow: number) => number;
  readonly sortSaving: Float64Array;
  readonly opening: Float64Array;
  /** At `site * terminalCount + terminal`. */
  readonly access: Float64Array;
  /** 1 where the site breaks a terminal's time limits, laid out as `access`. A terminal takes such a hub only if it must. */
  readonly outOfReach: Uint8Array;
  /** For one unit of flow, at `from * siteCount + to`; 0 on the diagonal. */
  readonly transfer: Float64Array;
  /** The room that a lane pays for and does not fill, in a layout of this many hubs. */
  readonly idleFlow: (hubCount: number) => number;
}
