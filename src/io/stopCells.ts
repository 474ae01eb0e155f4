// A load plan's next stop in one cell, as a matrix has it: `MEM`, `MEM via DAL HOU` or `MEM (locked)`.

export interface WrittenStop {
  readonly next: string;
  /** Empty where the load passes no hub. */
  readonly via: string;
  readonly locked: boolean;
}

const LOCKED = ' (locked)';

export function stopIn(text: string): WrittenStop {
  const locked = text.toLowerCase().endsWith(LOCKED);
  const [next, ...via] = (locked ? text.slice(0, -LOCKED.length) : text).split(/ via /i);
  return { next, via: via.join(' '), locked };
}

export const stopCell = ({ next, via, locked }: WrittenStop): string =>
  `${next}${via && ` via ${via}`}${locked ? LOCKED : ''}`;

/** Unless a site is called so, such a next stop is the destination itself. */
export const isDirect = (text: string): boolean => /^(direct|dir|d|direkt)$/i.test(text);

/** Unless a site is called so, such a destination is every one that has no row of its own. */
export const isAnyDestination = (text: string): boolean =>
  /^(\*+|(all|any|every(thing)?)( others?| else)?( dest\w*| points)?|others?|else|rest|default|alle|sonstige|tous|autres|todos|otros)$/i.test(
    text,
  );
