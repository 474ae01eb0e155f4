import { groupBy } from '../../engine/groupBy';
import { sitesOf, type Network } from '../../engine/network/network';
import type { TableChange } from '../../engine/standing/bestChanges';
import type { Instruction } from '../../engine/standing/instructions';
import { siteNamer } from '../../wording/table';
import { capitalised } from '../../wording/text';
import { toTwoDecimals } from './planTables';
import { tableOf, type OutputTable } from './table';
import { workbookOf } from './workbook';

export type DockSites = Pick<Network, 'terminals' | 'hubs' | 'parameters'>;

/** `changes.csv`: a row for each destination, each with its whole change's saving. */
export function changesTable(network: Network, changes: readonly TableChange[]): OutputTable {
  const idOf = placeIdOf(network);
  const rows = changes.flatMap((change, index) => change.rows.map((row) => ({ ...change, ...row, number: index + 1 })));
  return tableOf('changes', rows, {
    change: ({ number }) => number,
    at: ({ at }) => idOf(at),
    destination: ({ destination }) => destination,
    was: ({ was }) => was && idOf(was),
    now: ({ next }) => idOf(next),
    saving: ({ saving }) => toTwoDecimals(saving),
    via: ({ via }) => via.map(idOf).join(' ') || undefined,
    packages: ({ packages }) => toTwoDecimals(packages),
  });
}

/** `row_changes.csv`: the rows that carry freight and differ from those of the `earlier` network. */
export function rowChangesTable(network: Network, earlier: Network, instructions: readonly Instruction[]): OutputTable {
  const [idOf, idThen] = [placeIdOf(network), placeIdOf(earlier)];
  return tableOf(
    'row_changes',
    instructions.flatMap((each) => each.rows.map((row) => ({ ...each, ...row }))),
    {
      at: ({ at }) => idOf(at),
      destination: ({ destination }) => destination,
      was: ({ was }) => was && idThen(was),
      now: ({ next }) => idOf(next),
      via: ({ via }) => via.map(idOf).join(' ') || undefined,
      packages: ({ packages }) => toTwoDecimals(packages),
    },
  );
}

/** A building goes by its terminal's id, as in `load_plan.csv`. */
function placeIdOf(...networks: readonly DockSites[]): (id: string) => string {
  const terminals = new Map(
    networks.toReversed().flatMap(({ hubs }) => hubs.map(({ id, terminal }) => [id, terminal] as const)),
  );
  return (id) => terminals.get(id) ?? id;
}

/** Excel takes 31 letters in a sheet's name, none of these, and no two names that differ only in case. */
const NOT_IN_SHEET_NAMES = /[\\/?*[\]:']|\p{Cc}/gu;

/** A sheet for each site that has anything to change, by destination. `earlier` is the network that the docks now run. */
export function dockSheets(
  network: DockSites,
  earlier: DockSites,
  instructions: readonly Instruction[],
): OutputTable[] {
  const label = (...networks: DockSites[]): ((id: string) => string) => {
    const [names, idOf] = [
      new Map(
        networks
          .toReversed()
          .flatMap(sitesOf)
          .map(({ id, name }) => [id, name]),
      ),
      placeIdOf(...networks),
    ];
    return (id) => (names.get(id) === idOf(id) ? idOf(id) : `${names.get(id)} (${idOf(id)})`);
  };
  const [now, then] = [label(network), label(earlier, network)];
  const taken = new Set<string>();
  const sheetName = (id: string): string => {
    const stem =
      siteNamer(network)(id)
        .replace(NOT_IN_SHEET_NAMES, ' ')
        .trim()
        .slice(0, 26)
        .replace(/\p{Cs}/gu, '') || 'Site';
    let name = stem;
    for (let number = 2; taken.has(name.toLowerCase()) || /^history$/i.test(name); number++) name = `${stem} ${number}`;
    taken.add(name.toLowerCase());
    return name;
  };
  const byName = (one: string, other: string): number => now(one).localeCompare(now(other), 'en');
  return [...groupBy(instructions, ({ at }) => at)]
    .sort(([one], [other]) => byName(one, other))
    .map(([at, own]) => {
      // Where a row changes twice, the dock needs the first next stop and the last.
      const rows = [
        ...groupBy(
          own.flatMap((each) => each.rows.map((row) => ({ ...each, ...row }))),
          ({ destination }) => destination,
        ).values(),
      ]
        .map((steps) => ({ ...steps.at(-1)!, was: steps[0].was }))
        .sort((one, other) => byName(one.destination, other.destination));
      return tableOf(sheetName(at), rows, {
        At: () => now(at),
        'Final destination': ({ destination }) => now(destination),
        'Load to': ({ next }) => now(next),
        'Through, unopened': ({ via }) => via.map(now).join('; ') || undefined,
        'Until now': ({ was }) => was && then(was),
        [`${capitalised(network.parameters.freight_unit)} a day`]: ({ packages }) => Math.round(packages),
      });
    });
}

export const dockWorkbook = (...given: Parameters<typeof dockSheets>): Blob =>
  new Blob([workbookOf(dockSheets(...given)) as Uint8Array<ArrayBuffer>]);
