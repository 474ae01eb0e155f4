import { FORMAT_VERSION } from './savedWork';
import { toTypedJson } from './typedJson';

export const STUDIO_FORMAT = 'linehaul-studio';

/** Gzipped JSON. It takes any content and version, so that saved work which cannot be read can still be handed over. */
export async function writeStudioFile(work: object, version: unknown = FORMAT_VERSION): Promise<Blob> {
  const json = new Blob([toTypedJson({ format: STUDIO_FORMAT, version, ...work })]);
  return new Response(json.stream().pipeThrough(new CompressionStream('gzip'))).blob();
}
