import { versions } from 'node:process';
import { afterEach, expect, test, vi } from 'vitest';
import { RECENT_ZONES, zoneOffset } from './timezone';

const JUAREZ = { latitude: 31.6, longitude: -106.45 };
const DELHI = { latitude: 28.6, longitude: 77.2 };

afterEach(() => void vi.restoreAllMocks());

/** The module as it loads in a browser that knows no zone at all. */
function withoutZoneData() {
  vi.resetModules();
  vi.spyOn(Intl, 'DateTimeFormat').mockImplementation(function (_, { timeZone }) {
    throw new RangeError(`invalid time zone: ${timeZone}`);
  });
  return import('./timezone');
}

test('time zones count in standard time, in both hemispheres', () => {
  const zones = ['America/Chicago', 'America/Phoenix', 'Australia/Sydney', 'Asia/Kolkata', 'UTC', 'Mars/Olympus'];
  expect(zones.map(zoneOffset)).toEqual([-6, -7, 10, 5.5, 0, undefined]);
});

test('a recent zone has its offset whatever the browser knows', async () => {
  const { standardOffset, timezoneAt } = await withoutZoneData();
  expect(timezoneAt(JUAREZ)).toBe('America/Ciudad_Juarez');
  expect(standardOffset({ ...JUAREZ, timezone: timezoneAt(JUAREZ) })).toBe(-7);
  expect(standardOffset({ ...DELHI, timezone: 'europe/kyiv' })).toBe(2);
});

test('an unknown zone gives way to that of the position, and then to the longitude', async () => {
  const { standardOffset } = await import('./timezone');
  const site = { latitude: 40.4, longitude: -3.7, timezone: 'Europe/Not_Yet_Named' };
  expect(standardOffset(site)).toBe(1);
  expect((await withoutZoneData()).standardOffset({ ...DELHI, timezone: 'Asia/Kolkata' })).toBe(5);
});

test.skipIf(versions.tz! < '2025b')('the recent zones agree with current zone data', () => {
  const offsetIn = (timeZone, month) => {
    const noon = new Date(Date.UTC(2025, month, 15, 12));
    return (Date.parse(`${noon.toLocaleString('sv', { timeZone }).replace(' ', 'T')}Z`) - noon.getTime()) / 3_600_000;
  };
  const current = Object.keys(RECENT_ZONES).map((zone) => [zone, Math.min(offsetIn(zone, 0), offsetIn(zone, 6))]);
  expect(RECENT_ZONES).toEqual(Object.fromEntries(current));
});
