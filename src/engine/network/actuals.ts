/** What really ran on a mean day, by directed lane, empty trucks included. A building goes by its hub's id. */
export interface Actuals {
  readonly ids: readonly string[];
  /** Indexes into `ids`. Each lane stands once. */
  readonly from: Uint16Array;
  readonly to: Uint16Array;
  readonly trucks: Float64Array;
  /** NaN where the books give none. */
  readonly cost: Float64Array;
}
