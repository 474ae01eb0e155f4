/** Numbers whose changes can be taken back. */
export class UndoLog {
  values: Float64Array;
  /** The number of changes on record; pass it to `rewind` later. */
  length = 0;
  private changed = new Int32Array(8);
  private before = new Float64Array(8);

  constructor(size: number) {
    this.values = new Float64Array(size);
  }

  /** Starts afresh with `size` zeros. */
  reset(size: number): void {
    if (size > this.values.length) this.values = new Float64Array(2 * size);
    else this.values.fill(0, 0, size);
    this.length = 0;
  }

  add(index: number, amount: number): void {
    if (this.length === this.changed.length) this.grow();
    this.changed[this.length] = index;
    this.before[this.length++] = this.values[index];
    this.values[index] += amount;
  }

  rewind(length: number): void {
    const { values, changed, before } = this;
    for (let change = this.length - 1; change >= length; change--) values[changed[change]] = before[change];
    this.length = length;
  }

  /** Makes the present values the ones that `rewind(0)` restores. */
  commit(): void {
    this.length = 0;
  }

  private grow(): void {
    const { changed, before } = this;
    this.changed = new Int32Array(2 * changed.length);
    this.before = new Float64Array(2 * before.length);
    this.changed.set(changed);
    this.before.set(before);
  }
}
