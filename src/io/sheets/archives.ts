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

/** The files of a zip archive by path. Their sizes are checked before any is unpacked. */
export function unzip(file: string, bytes: Uint8Array): Record<string, Uint8Array> {
  try {
    let size = 0;
    unzipSync(bytes, { filter: ({ originalSize }) => (checkSize(file, (size += originalSize)), false) });
    return unzipSync(bytes);
  } catch (error) {
    throw faultIn(file, error);
  }
}
