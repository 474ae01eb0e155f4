import { groupBy } from '../../engine/groupBy';
import type { Position, Terminal } from '../../engine/network/network';
import { regionCode, regionName } from '../../io/gazetteer/regions';

/** The terminals' ids by state, or by country where there are no states: as each one's name has it, or else its nearest city's. */
export async function terminalsByRegion(
  terminals: readonly Terminal[],
  nearestCityName: (position: Position) => Promise<string | undefined>,
): Promise<{ name: string; terminals: string[] }[]> {
  const regionOf = async (terminal: Terminal): Promise<string> => {
    const written = regionCode(
      /,\s*([^,]+)$/.exec(terminal.name)?.[1] ?? / ([A-Z]{2})$/.exec(terminal.name)?.[1] ?? '',
    );
    const region = written ?? (await nearestCityName(terminal))?.split(', ').at(-1) ?? 'Elsewhere';
    // Australia has some of the same codes.
    return (terminal.longitude < 0 && regionName(region)) || region;
  };
  const regions = await Promise.all(terminals.map(regionOf));
  return [...groupBy([...terminals.keys()], (terminal) => regions[terminal])]
    .map(([name, members]) => ({ name, terminals: members.map((terminal) => terminals[terminal].id) }))
    .sort((one, other) => one.name.localeCompare(other.name));
}
