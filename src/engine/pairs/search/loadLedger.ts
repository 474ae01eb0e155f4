/** Keeps count of a pair's direct loads, as its layout numbers them, in the editor's undo log. */
export interface LoadLedger {
  packages(load: number): number;
  trailers(load: number): number;
  trailersOnPath(load: number, path: number): number;
  /** Among those with trailers, the path that saves most by losing one. */
  dearestPath(load: number): number;
  /**
   * Adds trailers on a path and packages to the load, or takes them off with negative numbers. With none of either,
   * the load has exchanged packages for others.
   */
  change(load: number, path: number, trailers: number, packages: number): void;
}
