import { unzipSync } from 'fflate';
import { InputError, isInputError } from '../../engine/inputError';
import { checkSize } from '../limits';

function faultIn(file: string, error: unknown): unknown {
  if (isInputError(error)) return error;
  return new InputError(`${file} is damaged or incomplete, and cannot be unpacked. Save or download it again.`);
}

/** Unpacks a little at a time, so that a file that swells past the limit is refused before it fills the memory. */
export async function gunzip(file: string, bytes: Uint8Array): Promise<Uint8Array> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      checkSize(file, (size += chunk.length));
      controller.enqueue(chunk);
    },
  });
  try {
    const stream = new Blob([bytes as BlobPart])
      .stream()
      .pipeThrough(new DecompressionStream('gzip'))
      .pipeThrough(limit);
    return new Uint8Array(await new Response(stream).arrayBuffer());
  } catch (error) {
    checkSize(file, size);
    throw faultIn(file, error);
  }
}

const PACKINGS: Record<number, string> = {
  9: 'Deflate64',
  12: 'bzip2',
  14: 'LZMA',
  93: 'Zstandard',
  95: 'XZ',
  98: 'PPMd',
};
const [STORED, DEFLATED] = [0, 8];
const [DIRECTORY_END, DIRECTORY_END_64, DIRECTORY_ENTRY] = [0x06054b50, 0x07064b50, 0x02014b50];
const IN_ZIP_64 = 0xffffffff;
const MARKER_BYTES = 4;

const CRC_OF_BYTE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_OF_BYTE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

interface ZipEntry {
  readonly method: number;
  readonly hasPassword: boolean;
  readonly checksum: number;
}

/** The archive's directory, whose checksums the library does not give. Throws where it differs from the entries' own headers. */
function directoryOf(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (long(end) !== DIRECTORY_END) end--;
  const entries: ZipEntry[] = [];
  let at = long(end - 20) === DIRECTORY_END_64 ? long(long(end - 12) + 48) : long(end + 16);
  for (; long(at) === DIRECTORY_ENTRY; at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    const [method, header] = [short(at + 10), long(at + 42)];
    const name = bytes.subarray(at + 46, at + 46 + short(at + 28));
    const agrees =
      header === IN_ZIP_64 ||
      (short(header + 8) === method &&
        short(header + 26) === name.length &&
        name.every((byte, letter) => byte === bytes[header + 30 + letter]));
    if (!agrees) throw new Error('The directory does not match an entry.');
    entries.push({ method, hasPassword: (short(at + 8) & 1) === 1, checksum: long(at + 16) });
  }
  return entries;
}

function checkPacking(file: string, { method, hasPassword }: ZipEntry): void {
  if (hasPassword) throw new InputError(`${file} has a password. Unpack it first, and open the files in it.`);
  if (method === STORED || method === DEFLATED) return;
  throw new InputError(
    `${file} is packed with ${PACKINGS[method] ?? `method ${method}`}, a packing method that is not supported. Unpack it first, and open the files in it.`,
  );
}

/** The files of a zip archive by path. Their sizes are checked before any is unpacked, and their checksums after. */
export function unzip(file: string, given: Uint8Array): Record<string, Uint8Array> {
  try {
    // The directory's offsets count a leading split marker in some archives, and not in others.
    const bytes = given[2] !== 3 && directoryOf(given).length === 0 ? given.subarray(MARKER_BYTES) : given;
    const entries = directoryOf(bytes);
    for (const entry of entries) checkPacking(file, entry);
    const paths: string[] = [];
    let size = 0;
    unzipSync(bytes, {
      filter: ({ name, originalSize }) => (paths.push(name), checkSize(file, (size += originalSize)), false),
    });
    const parts = unzipSync(bytes);
    const isWhole = (path: string): boolean => crc32(parts[path]) === entries[paths.lastIndexOf(path)].checksum;
    if (paths.length !== entries.length || !paths.every(isWhole)) throw new Error('A checksum does not match.');
    return parts;
  } catch (error) {
    throw faultIn(file, error);
  }
}
