const known = new WeakMap<object, string>();

/**
 * A short text that stands for the content of plain, immutable data, typed arrays included; the same after a reload.
 * The order of an object's keys does not count, nor do keys whose value is undefined. Each object is read once.
 */
export function fingerprint(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? '';
  let print = known.get(value);
  if (print === undefined) {
    print = digest(wordsOf(value));
    known.set(value, print);
  }
  return print;
}

function wordsOf(value: object): Uint16Array | string {
  if (ArrayBuffer.isView(value)) return new Uint16Array(value.buffer, value.byteOffset, value.byteLength >> 1);
  if (Array.isArray(value)) return `[${value.map(fingerprint).join()}`;
  const entries = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${entries.map(([key, member]) => `${key}:${fingerprint(member)}`).sort()}`;
}

/** Two independent 32-bit multiply-and-shift hashes, side by side. */
function digest(words: Uint16Array | string): string {
  let first = 0x811c9dc5;
  let second = words.length;
  for (let index = 0; index < words.length; index++) {
    const word = typeof words === 'string' ? words.charCodeAt(index) : words[index];
    first = Math.imul(first ^ word, 0x9e3779b1);
    first ^= first >>> 15;
    second = Math.imul(second + word + 1, 0x85ebca6b);
    second ^= second >>> 13;
  }
  return `${(first >>> 0).toString(36)}-${(second >>> 0).toString(36)}`;
}
