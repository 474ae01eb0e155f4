/** How a pair pays for the shuttles that it shares with other pairs. */
export interface ShuttlePricing {
  /** The space that other pairs take on each line's shuttle. Without it, the pair has the shuttles to itself. */
  readonly otherSpace?: Float64Array;
  /** The share of a shuttle's cost that is charged for each package of space; the rest is charged in whole trucks. */
  readonly perPackage: number;
}

/** Makes every pair independent of the others, and never overstates a shuttle's cost. */
export const PRICED_PER_PACKAGE: ShuttlePricing = { perPackage: 1 };

/** The pair sees only its own freight. */
export const ISOLATED: ShuttlePricing = { perPackage: 0 };
