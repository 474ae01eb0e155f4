// A hub in a terminal's building is one place with it: between the two there is no truck, cost or time.
import { greatCircleMiles } from './distance';
import type { Hub, Network, Position, Terminal } from './network';

export const NO_BUILDING = -1;

export interface Buildings {
  /** By terminal: the hub in its building, or NO_BUILDING. */
  readonly hubIn: Int32Array;
  /** By hub: the terminal whose building it is in, or NO_BUILDING. */
  readonly terminalIn: Int32Array;
}

/** A hub whose terminal has been removed stands alone, and so does a second hub that names one terminal. */
export function buildingsOf({ terminals, hubs }: Pick<Network, 'terminals' | 'hubs'>): Buildings {
  const [hubIn, terminalIn] = [terminals, hubs].map(({ length }) => new Int32Array(length).fill(NO_BUILDING));
  hubs.forEach((site, hub) => {
    const terminal = site.terminal === undefined ? -1 : terminals.findIndex(({ id }) => id === site.terminal);
    if (terminal >= 0 && hubIn[terminal] === NO_BUILDING) [hubIn[terminal], terminalIn[hub]] = [hub, terminal];
  });
  return { hubIn, terminalIn };
}

/** The site index that stands for a site's place on lanes and in tables: for a building, its hub's. */
export const placeOf = ({ hubIn }: Buildings, site: number): number =>
  site < hubIn.length && hubIn[site] !== NO_BUILDING ? hubIn.length + hubIn[site] : site;

/** Whether two site indexes are the terminal and the hub of one building. */
export const isIndoors = (buildings: Buildings, from: number, to: number): boolean =>
  from !== to && placeOf(buildings, from) === placeOf(buildings, to);

/** Close enough for coordinates that were written with four decimals. */
const ON_TERMINAL = { degrees: 0.001, miles: 0.01 };

/** The terminal whose building a hub joins if it is put there: one on that very spot that has no other hub. */
export function terminalAt({ terminals, hubs }: Network, position: Position, hubId?: string): Terminal | undefined {
  const isFree = ({ id }: Terminal): boolean => hubs.every((hub: Hub) => hub.terminal !== id || hub.id === hubId);
  return terminals.find(
    (terminal) =>
      Math.abs(terminal.latitude - position.latitude) < ON_TERMINAL.degrees &&
      greatCircleMiles(terminal, position) < ON_TERMINAL.miles &&
      isFree(terminal),
  );
}
