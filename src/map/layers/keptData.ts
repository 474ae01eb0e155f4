function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return false;
  if (Array.isArray(one)) {
    return Array.isArray(other) && one.length === other.length && one.every((item, at) => isSame(item, other[at]));
  }
  const [first, second] = [one, other] as Record<string, unknown>[];
  for (const key in first) if (!isSame(first[key], second[key])) return false;
  for (const key in second) if (!(key in first)) return false;
  return true;
}

/** deck.gl refills a layer's buffers whenever its data is a new array. This keeps each layer's array while it still holds. */
export class KeptData {
  private readonly byLayer = new Map<string, readonly unknown[]>();

  /** The layer's last rows if these equal them, or else these. Rows are plain data. */
  of<Row>(layerId: string, rows: readonly Row[]): readonly Row[] {
    if (!isSame(this.byLayer.get(layerId), rows)) this.byLayer.set(layerId, rows);
    return this.byLayer.get(layerId) as readonly Row[];
  }
}
