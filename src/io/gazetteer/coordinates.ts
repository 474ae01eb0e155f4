import type { Position } from '../../engine/network/network';

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const ANGLE = new RegExp(
  String.raw`^([NSEW])?\s*([+-])?(${NUMBER})\s*(?:[°º˚:]|deg|d)?` +
    String.raw`(?:\s*(?<![\d.,])(${NUMBER})\s*['′’:]?(?:\s*(?<![\d.,])(${NUMBER})\s*(?:["″”]|'')?)?)?\s*([NSEW])?$`,
  'i',
);

export interface Angle {
  readonly degrees: number;
  /** Known only where a compass letter was written. */
  readonly axis?: 'latitude' | 'longitude';
}

/** Reads `-88.81`, `88.81° W` or `88°48'50"W`. */
export function parseAngle(text: string): Angle | undefined {
  const parts = ANGLE.exec(text.trim().replace(/[−–]/, '-'));
  if (!parts || (parts[1] && parts[6])) return undefined;
  const [degrees, minutes, seconds] = parts.slice(3, 6).map((part) => Number(part?.replace(',', '.') ?? 0));
  if (minutes >= 60 || seconds > 60 || (parts[4] && !Number.isInteger(degrees))) return undefined;
  const letter = (parts[1] ?? parts[6])?.toUpperCase();
  const sign = parts[2] === '-' || letter === 'S' || letter === 'W' ? -1 : 1;
  return {
    degrees: sign * (degrees + minutes / 60 + seconds / 3600),
    axis: letter ? ('NS'.includes(letter) ? 'latitude' : 'longitude') : undefined,
  };
}

/** Reads a latitude and then a longitude, as maps give them: `35.61, -88.81` or `35°37'N 88°49'W`. */
export function parseCoordinates(text: string): Position | undefined {
  if (text.length > 80) return undefined;
  const inner = text.trim().replace(/^[([]|[)\]]$/g, '');
  for (const separator of [/[;/]/, /,\s+/, /,/, /(?<=[NSEW])\s+/i, /\s+/]) {
    const parts = inner.split(separator);
    const [first, second] = parts.length === 2 ? parts.map(parseAngle) : [];
    if (!first || !second || (first.axis && first.axis === second.axis)) continue;
    const [north, east] = first.axis === 'longitude' || second.axis === 'latitude' ? [second, first] : [first, second];
    if (Math.abs(north.degrees) > 90 || Math.abs(east.degrees) > 180) return undefined;
    return { latitude: north.degrees, longitude: east.degrees };
  }
  return undefined;
}
