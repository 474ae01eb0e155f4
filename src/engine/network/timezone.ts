import lookUpTimezone from '@photostructure/tz-lookup';
import type { Position, Site } from './network';

/**
 * The zones that have been named, or have changed their standard time, since 2018. A browser's own data may lack them
 * or be out of date, and every browser must reach the same figure.
 */
export const RECENT_ZONES: Readonly<Record<string, number>> = {
  'Africa/Casablanca': 1,
  'Africa/El_Aaiun': 1,
  'Africa/Juba': 2,
  'Africa/Sao_Tome': 0,
  'America/Asuncion': -3,
  'America/Chihuahua': -6,
  'America/Ciudad_Juarez': -7,
  'America/Coyhaique': -3,
  'America/Dawson': -7,
  'America/Godthab': -2,
  'America/Metlakatla': -9,
  'America/Nuuk': -2,
  'America/Ojinaga': -6,
  'America/Scoresbysund': -2,
  'America/Whitehorse': -7,
  'Antarctica/Casey': 8,
  'Antarctica/Macquarie': 10,
  'Antarctica/Vostok': 5,
  'Asia/Almaty': 5,
  'Asia/Amman': 3,
  'Asia/Damascus': 3,
  'Asia/Pyongyang': 9,
  'Asia/Qostanay': 5,
  'Asia/Qyzylorda': 5,
  'Europe/Kyiv': 2,
  'Europe/Volgograd': 3,
  'Pacific/Kanton': 13,
};

const DEGREES_AN_HOUR = 15;
const offsets = new Map<string, number | undefined>(
  Object.entries(RECENT_ZONES).map(([name, offset]) => [name.toLowerCase(), offset]),
);

/** The IANA time zone at a position. */
export function timezoneAt({ latitude, longitude }: Position): string {
  return lookUpTimezone(latitude, longitude);
}

function offsetByIntl(timeZone: string): number | undefined {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
  const offsetIn = (month: number): number => {
    const parts = /GMT([+−-])(\d+):(\d+)/.exec(format.format(Date.UTC(2025, month, 15)));
    return parts ? (parts[1] === '+' ? 1 : -1) * (Number(parts[2]) + Number(parts[3]) / 60) : 0;
  };
  // Summer time runs ahead, in January or in July according to the hemisphere.
  return Math.min(offsetIn(0), offsetIn(6));
}

/** Hours east of Greenwich in standard time, or undefined for a name that is no known zone. */
export function zoneOffset(timezone: string): number | undefined {
  const name = timezone.toLowerCase();
  if (!offsets.has(name)) offsets.set(name, offsetByIntl(timezone));
  return offsets.get(name);
}

/** Hours east of Greenwich in standard time: by the site's zone, else the zone at its position, else its longitude. */
export function standardOffset(site: Pick<Site, 'timezone' | keyof Position>): number {
  return zoneOffset(site.timezone) ?? zoneOffset(timezoneAt(site)) ?? Math.round(site.longitude / DEGREES_AN_HOUR);
}
