import { brief } from './wording';

/** A name, without an extension, that every file system accepts. */
export function fileNameOf(...words: readonly string[]): string {
  const parts = words.map((word) =>
    brief(word, 30)
      .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, ''),
  );
  return parts.filter(Boolean).join('-') || 'linehaul';
}
