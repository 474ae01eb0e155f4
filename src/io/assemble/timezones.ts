import type { Position } from '../../engine/network/network';
import { standardOffset, timezoneAt, zoneOffset } from '../../engine/network/timezone';
import { listed, quote } from '../../wording/text';
import { foldText } from '../foldText';
import { isBlank } from '../numbers';
import type { ImportContext } from './context';
import type { PlacedSite } from './siteRows';

const AMERICAN: Record<string, RegExp> = {
  'America/New_York': /^(e[sd]?t|eastern)\b/,
  'America/Chicago': /^(c[sd]?t|central)\b(?! eu)/,
  'America/Denver': /^(m[sd]?t|mountain)\b/,
  'America/Los_Angeles': /^(p[sd]?t|pacific)\b/,
};
/** Hours by which a zone may differ from that of its position before one of the two is likely wrong. */
const MOST_HOURS_OFF = 3;

/** The IANA name for a zone as people write it: `America/Chicago`, `Central`, `CST`, `UTC-6`. */
export function timezoneNamed(text: string, { longitude }: Position): string | undefined {
  const offset = /^(?:utc|gmt)? ?([+-]?\d{1,2})(?::00)?$/i.exec(text.replace('−', '-'));
  const american =
    longitude < -50 && !text.includes('/')
      ? Object.keys(AMERICAN).find((zone) => AMERICAN[zone].test(foldText(text)))
      : undefined;
  // The Etc zones count westward.
  const name = offset
    ? `Etc/GMT${Number(offset[1]) > 0 ? '-' : '+'}${Math.abs(Number(offset[1]))}`
    : (american ?? text.replaceAll(' ', '_'));
  return zoneOffset(name) === undefined ? undefined : name;
}

/** Each placed site's time zone: the one given, or else that of its position. */
export function timezonesOf(sites: readonly PlacedSite[], { notes }: ImportContext): string[] {
  const unknown: string[] = [];
  const farOff: string[] = [];
  const zones = sites.map(({ id, timezone = '', position }) => {
    const there = timezoneAt(position);
    if (isBlank(timezone) || timezone === there) return there;
    const given = timezoneNamed(timezone, position);
    const offsetIn = (zone: string): number => standardOffset({ ...position, timezone: zone });
    if (!given) unknown.push(`${quote(timezone)} of ${quote(id)}`);
    else if (Math.abs(offsetIn(given) - offsetIn(there)) > MOST_HOURS_OFF)
      farOff.push(`${quote(id)} (${given}, but placed in ${there})`);
    return given ?? there;
  });
  if (unknown.length > 0)
    notes.push(`Time zones that are not known were looked up from the position instead: ${listed(unknown, 3)}.`);
  if (farOff.length > 0)
    notes.push(`Check these sites, whose time zone does not fit their coordinates: ${listed(farOff, 3)}.`);
  return zones;
}
