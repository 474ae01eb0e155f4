/** A map that forgets the entries used longest ago once it holds more than `limit`. */
export class RecentlyUsed<Key, Value> {
  private readonly entries = new Map<Key, Value>();

  /** The entries that `keep` accepts are never forgotten, and do not count towards the limit. */
  constructor(
    private readonly limit: number,
    private readonly keep: (key: Key) => boolean = () => false,
  ) {}

  get(key: Key): Value | undefined {
    const value = this.entries.get(key);
    if (value !== undefined) {
      this.entries.delete(key);
      this.entries.set(key, value);
    }
    return value;
  }

  set(key: Key, value: Value): Value {
    this.entries.delete(key);
    this.entries.set(key, value);
    const spare = [...this.entries.keys()].filter((other) => !this.keep(other));
    for (const oldest of spare.slice(0, -this.limit)) this.entries.delete(oldest);
    return value;
  }
}
