import { Gunzip, unzipSync } from 'fflate';
import { InputError, isInputError } from '../../engine/inputError';
import { checkSize } from '../limits';

const GZIP_STEP = 1 << 14;

function unpacking<Result>(file: string, unpack: () => Result): Result {
  try {
    return unpack();
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError(`${file} is damaged or incomplete, and cannot be unpacked. Save or download it again.`);
  }
}

/** Unpacks a little at a time, so that a file that swells past the limit is refused before it fills the memory. */
export function gunzip(file: string, bytes: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  unpacking(file, () => {
    const stream = new Gunzip((chunk) => {
      checkSize(file, (size += chunk.length));
      chunks.push(chunk);
    });
    for (let at = 0; at < bytes.length; at += GZIP_STEP) {
      stream.push(bytes.subarray(at, at + GZIP_STEP), at + GZIP_STEP >= bytes.length);
    }
  });
  const whole = new Uint8Array(size);
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

/** The files of a zip archive by path. Their sizes are checked before any is unpacked. */
export function unzip(file: string, bytes: Uint8Array): Record<string, Uint8Array> {
  return unpacking(file, () => {
    let size = 0;
    unzipSync(bytes, { filter: ({ originalSize }) => (checkSize(file, (size += originalSize)), false) });
    return unzipSync(bytes);
  });
}
