import type { Workspace } from '../state/work/workspace';
import { brief } from '../wording/text';

/** A name, without an extension, that every file system accepts. */
export function fileNameOf(...words: readonly string[]): string {
  const parts = words.map((word) =>
    brief(word, 30)
      .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, ''),
  );
  return parts.filter(Boolean).join('-') || 'linehaul';
}

/** Says what a picture or a page is of, and where its figures come from. */
export function sourceLine(
  { baseline, synthetic }: Pick<Workspace, 'baseline' | 'synthetic'>,
  subject: string,
): string {
  return `${brief(baseline.name)}${synthetic ? ' (synthetic freight, no carrier’s data)' : ''} · ${subject} · Linehaul Studio`;
}

/** Headings for the sides of a report: their names, or where one is too long for its column, the parts that they play. */
export function sideHeadings(sides: readonly { readonly name: string }[], mostLetters: number): string[] {
  if (sides.every(({ name }) => name.length <= mostLetters)) return sides.map(({ name }) => name);
  return sides.length === 1 ? ['This scenario'] : ['Before', 'After'];
}
