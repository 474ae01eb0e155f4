import type { Box } from '../page/page';

export const inches = (points: number): number => points / 72;

export const placeOf = ({ x, y, width, height }: Box): Record<'x' | 'y' | 'w' | 'h', number> => ({
  x: inches(x),
  y: inches(y),
  w: inches(width),
  h: inches(height),
});

export const hexOf = (colour: string): string => colour.slice(1).toUpperCase();
