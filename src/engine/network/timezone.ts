import lookUpTimezone from '@photostructure/tz-lookup';
import type { Position } from './network';

const offsets = new Map<string, number>();

/** The IANA time zone at a position. */
export function timezoneAt({ latitude, longitude }: Position): string {
  return lookUpTimezone(latitude, longitude);
}

/** Hours east of Greenwich in standard time. Throws a RangeError for a name that is no time zone. */
export function standardOffset(timezone: string): number {
  let offset = offsets.get(timezone);
  if (offset === undefined) {
    const format = new Intl.DateTimeFormat('en-US', { timeZone: timezone, timeZoneName: 'longOffset' });
    const offsetIn = (month: number): number => {
      const parts = /GMT([+−-])(\d+):(\d+)/.exec(format.format(Date.UTC(2025, month, 15)));
      return parts ? (parts[1] === '+' ? 1 : -1) * (Number(parts[2]) + Number(parts[3]) / 60) : 0;
    };
    // Summer time runs ahead, in January or in July according to the hemisphere.
    offset = Math.min(offsetIn(0), offsetIn(6));
    offsets.set(timezone, offset);
  }
  return offset;
}
