// JSON with typed arrays, as `{ "$type": "Int32Array", "$value": base64 of its little-endian bytes }`,
// and with the numbers that JSON lacks, as `{ "$type": "number", "$value": "Infinity" }`.

const ARRAYS = { Uint8Array, Uint16Array, Int32Array, Float64Array };
const CHUNK = 0x2000;

function toBase64({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += CHUNK) pieces.push(String.fromCharCode(...bytes.subarray(at, at + CHUNK)));
  return btoa(pieces.join(''));
}

function fromBase64(text: string): ArrayBuffer {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes.buffer;
}

export function toTypedJson(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) => {
    if (ArrayBuffer.isView(value)) return { $type: value.constructor.name, $value: toBase64(value) };
    return typeof value === 'number' && !Number.isFinite(value) ? { $type: 'number', $value: String(value) } : value;
  });
}

export function fromTypedJson(text: string): unknown {
  return JSON.parse(text, (_, value: { $type?: string; $value?: string } | null) => {
    if (value?.$type === undefined || typeof value.$value !== 'string') return value;
    if (value.$type === 'number') return Number(value.$value);
    return Object.hasOwn(ARRAYS, value.$type)
      ? new ARRAYS[value.$type as keyof typeof ARRAYS](fromBase64(value.$value))
      : value;
  });
}
