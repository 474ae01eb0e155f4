import { ASSUMED_PEAK, shareUsed, type CapacityUse, type Need } from '../engine/analysis/buildingUse';
import { siteAt, type Network } from '../engine/network/network';
import { isStanding } from '../engine/network/usedParameters';
import { formatDay } from './days';
import { formatNumber, formatPercent } from './numbers';
import { listed, siteName } from './text';

export type Resource = 'sorting' | 'doors';

/** "112%", rounded up so that what is over never shows as 100%. */
export function usedWords(need: Need | undefined, day: 'mean' | 'peak'): string {
  const used = shareUsed(need, day);
  return used === undefined ? '–' : used === Infinity ? 'over' : `${formatNumber(Math.ceil(100 * used - 1e-9))}%`;
}

/** Where a resource runs out, or else where it is tightest. With no full stop. */
export function runsOutWords(network: Network, { buildings }: CapacityUse, resource: Resource): string {
  const used = (need: Need | undefined, day: 'mean' | 'peak' = 'peak'): number => shareUsed(need, day) ?? 0;
  const known = buildings
    .filter((building) => building[resource]?.available !== undefined)
    .map(({ site, [resource]: need }) => ({ name: siteName(siteAt(network, site)), need }))
    .sort((one, other) => used(other.need) - used(one.need));
  if (known.length === 0) return resource === 'doors' ? 'No doors are given' : 'No sort capacity is given';
  const always = known.filter(({ need }) => used(need, 'mean') > 1);
  const atPeak = known.filter(({ need }) => used(need, 'mean') <= 1 && used(need) > 1);
  const names = (some: typeof known): string =>
    listed(
      some.map(({ name }) => name),
      4,
    );
  const [subject, ending] = resource === 'doors' ? ['Doors', ''] : ['Sort capacity', 's'];
  if (always.length + atPeak.length === 0)
    return `${subject} hold${ending} everywhere: the fullest on the peak day is ${known[0].name}, at ${usedWords(known[0].need, 'peak')}`;
  const where = [
    always.length > 0 && `on the mean day at ${names(always)}`,
    atPeak.length > 0 && `on the peak day${always.length > 0 ? ' also' : ''} at ${names(atPeak)}`,
  ];
  return `${subject} run${ending} out ${where.filter(Boolean).join('; ')}`;
}

/** What the peak day is, and how it is planned. With full stops. */
export function peakDayWords(network: Network, { peakDate }: CapacityUse): string {
  const day = peakDate
    ? `The peak day is ${formatDay(peakDate)}.`
    : `The freight has no days to compare, so the peak day is taken as ${formatPercent(ASSUMED_PEAK, 0)} over the mean.`;
  return `${day} ${isStanding(network) ? 'It follows the standing plan.' : 'It has an instant plan of its own.'}`;
}
