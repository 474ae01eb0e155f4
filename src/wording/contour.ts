// How the contour and its stars are named, on the map, in pictures and by the command.
export const STAR_NAMES = { best: 'Best place', nearby: 'Best nearby' } as const;

/** What the contour's grey means. */
export const idleWords = (isMove: boolean): string => (isMove ? 'Same as closing it' : 'Serves no terminal');

export const noStarWords = (isMove: boolean): string =>
  isMove ? 'No move of this hub gives a clear saving' : 'No new hub gives a clear saving';
