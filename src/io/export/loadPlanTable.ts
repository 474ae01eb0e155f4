// A standing plan's table, in the clean form or in the form that it came in.
import type { Assignment } from '../../engine/network/assignment';
import { placeOf } from '../../engine/network/buildings';
import type { TableForm } from '../../engine/network/loadTable';
import { buildModel, type Model } from '../../engine/network/model';
import { siteIds, sitesOf, type Hub, type Network } from '../../engine/network/network';
import { NextStops } from '../../engine/standing/nextStops';
import { stopCell } from '../stopCells';
import type { OutputCell, OutputTable } from './table';

const NAME = 'load_plan';
const CLEAN_HEADINGS = (['at', 'destination', 'next', 'via', 'locked'] as const).map((field) => ({
  field,
  text: field,
}));

/** A building goes by its terminal's id, as the planner knows it. */
export const placeIds = (network: Network): string[] => sitesOf(network).map((site: Hub) => site.terminal ?? site.id);

/** Each terminal's current hub, or else its nearest. */
function currentAssignment({ network, hubIn, hubCount, milesToHub }: Model): Assignment {
  const hubOf = new Map(network.hubs.map(({ id }, hub) => [id, hub]));
  const hubs = Int32Array.from(network.terminals, ({ currentHub = '' }, terminal) => {
    const miles = milesToHub.subarray(terminal * hubCount, (terminal + 1) * hubCount);
    return hubIn[terminal] >= 0
      ? hubIn[terminal]
      : (hubOf.get(currentHub) ?? Math.max(0, miles.indexOf(Math.min(...miles))));
  });
  return { outbound: hubs, inbound: hubs };
}

/** The rows to write, each as `site * terminalCount + destination`, with what is in force there. */
class TableRows {
  readonly keys: Int32Array;
  readonly terminalCount: number;
  private readonly model: Model;
  private readonly stops: NextStops;
  private readonly siteOf: Map<string, number>;

  /** With `withWaysRound`, a load that the usual way takes round a closed lane gets a row too. */
  constructor(network: Network, assignment: Assignment | undefined, withWaysRound: boolean) {
    this.model = buildModel(network);
    this.terminalCount = this.model.terminalCount;
    this.stops = new NextStops(this.model, assignment ?? currentAssignment(this.model));
    this.siteOf = new Map(siteIds(network).map((id, site) => [id, site]));
    const given = this.givenKeys();
    const more = new Set([...this.editedKeys(), ...this.stops.exceptions(), ...this.keysForNewSites(given)]);
    if (more.size > 0) for (const key of given) more.delete(key);
    for (const key of this.keysForVias([given, more], withWaysRound)) more.add(key);
    this.keys = new Int32Array(given.length + more.size);
    this.keys.set(given);
    this.keys.set([...more], given.length);
  }

  stopAt(key: number): { at: number; destination: number; next: number; via: number[]; locked: boolean } {
    const [at, destination] = [Math.floor(key / this.terminalCount), key % this.terminalCount];
    const next = this.stops.next(at, destination);
    return {
      at,
      destination,
      next,
      via: this.stops.pathOf(at, next).slice(1, -1),
      locked: this.stops.isLocked(at, destination),
    };
  }

  /** -1 where there is no such row: a site is gone, or the freight has arrived or has no hub to go to. */
  private keyOf(site = -1, destination = -1): number {
    const { model, terminalCount } = this;
    if (site < 0 || destination < 0 || destination >= terminalCount) return -1;
    const at = placeOf(model, site);
    const isRow = at !== placeOf(model, destination) && this.stops.next(at, destination) < this.siteOf.size;
    return isRow ? at * terminalCount + destination : -1;
  }

  private givenKeys(): Int32Array {
    const table = this.model.network.loadPlan?.table;
    if (!table) return new Int32Array(0);
    const sites = table.ids.map((id) => this.siteOf.get(id) ?? -1);
    const withRows = new Set<number>();
    for (const at of table.at) withRows.add(sites[at]);
    // A hub that has moved into a terminal's building brings its own rows.
    const isReplaced = (site: number): boolean =>
      site >= 0 && placeOf(this.model, site) !== site && withRows.has(placeOf(this.model, site));
    const keys = new Int32Array(table.at.length);
    let count = 0;
    table.at.forEach((at, row) => {
      const key = isReplaced(sites[at]) ? -1 : this.keyOf(sites[at], sites[table.destination[row]]);
      if (key >= 0) keys[count++] = key;
    });
    return keys.subarray(0, count);
  }

  private editedKeys(): number[] {
    const rows = this.model.network.loadPlan?.edits?.rows ?? [];
    const keys = rows.map(({ at, destination }) => this.keyOf(this.siteOf.get(at), this.siteOf.get(destination)));
    return keys.filter((key) => key >= 0).sort((first, second) => first - second);
  }

  /** A table that was whole stays whole when a scenario adds a site, or closes the hub in a building. */
  private *keysForNewSites(given: Int32Array): Generator<number> {
    const { network } = this.model;
    const table = network.loadPlan?.table;
    const known = new Set(table?.ids);
    const knownCount = network.terminals.filter(({ id }) => known.has(id)).length;
    if (!table || table.at.length < knownCount * (knownCount - 1)) return;
    const withRows = new Set<number>();
    for (const key of given) withRows.add(Math.floor(key / this.terminalCount));
    const everyTerminal = [...network.terminals.keys()];
    const added = everyTerminal.filter((terminal) => !known.has(network.terminals[terminal].id));
    for (const [id, site] of this.siteOf) {
      const lacksRows = !withRows.has(site) && (site < this.terminalCount || !known.has(id));
      if (placeOf(this.model, site) !== site || !(lacksRows || withRows.has(site))) continue;
      for (const destination of lacksRows ? everyTerminal : added) {
        const key = this.keyOf(site, destination);
        if (key >= 0) yield key;
      }
    }
  }

  /** One row for each load that passes hubs and is on none of the `listed` rows. */
  private keysForVias(listed: readonly Iterable<number>[], withWaysRound: boolean): number[] {
    const { model, stops, terminalCount, siteOf } = this;
    const { table, edits } = model.network.loadPlan ?? {};
    const loadOf = (from: number, to: number): number => placeOf(model, from) * siteOf.size + placeOf(model, to);
    const given = [...(table?.vias ?? []), ...(edits?.vias ?? [])].filter(
      ({ from, to }) => siteOf.has(from) && siteOf.has(to),
    );
    const withVia = new Set(given.map(({ from, to }) => loadOf(siteOf.get(from)!, siteOf.get(to)!)));
    const mayGoRound = withWaysRound && model.rates.mayBeClosed;
    if (withVia.size === 0 && !mayGoRound) return [];
    const loadAt = (key: number): number => {
      const at = Math.floor(key / terminalCount);
      return loadOf(at, stops.next(at, key % terminalCount));
    };
    const seen = new Set<number>();
    for (const keys of listed) for (const key of keys) seen.add(loadAt(key));
    const found: number[] = [];
    for (let site = 0; site < siteOf.size; site++) {
      for (let destination = 0; destination < terminalCount; destination++) {
        const key = this.keyOf(site, destination);
        if (key < 0 || seen.has(loadAt(key))) continue;
        seen.add(loadAt(key));
        if ((mayGoRound || withVia.has(loadAt(key))) && this.stopAt(key).via.length > 0) found.push(key);
      }
    }
    return found;
  }
}

function asList(rows: TableRows, headings: TableForm['headings'], labels: readonly string[]): OutputTable {
  const forEachRow: OutputTable['forEachRow'] = (visit) => {
    for (const key of rows.keys) {
      const { at, destination, next, via, locked } = rows.stopAt(key);
      const cells = {
        at: labels[at],
        destination: labels[destination],
        next: labels[next],
        via: via.map((site) => labels[site]).join(' ') || undefined,
        locked: locked ? 'true' : undefined,
      };
      visit(headings.map(({ field }) => cells[field]));
    }
  };
  return { name: NAME, header: headings.map(({ text }) => text), forEachRow };
}

/** Its rows keep the table's order, and `ranks` order the sites of its columns. */
function asMatrix(rows: TableRows, form: TableForm, labels: readonly string[], ranks: readonly number[]): OutputTable {
  const sideOf = (key: number, isDown: boolean): number =>
    isDown === !form.transposed ? Math.floor(key / rows.terminalCount) : key % rows.terminalCount;
  const [lines, across] = [new Map<number, number[]>(), new Set<number>()];
  for (const key of rows.keys) {
    if (!lines.get(sideOf(key, true))?.push(key)) lines.set(sideOf(key, true), [key]);
    across.add(sideOf(key, false));
  }
  const columnOf = new Map(
    [...across].sort((first, second) => ranks[first] - ranks[second]).map((site, column) => [site, column + 1]),
  );
  const forEachRow: OutputTable['forEachRow'] = (visit) => {
    for (const [site, keys] of lines) {
      const cells: OutputCell[] = [labels[site], ...Array.from(across, () => undefined)];
      for (const key of keys) {
        const { next, via, locked } = rows.stopAt(key);
        cells[columnOf.get(sideOf(key, false))!] = stopCell({
          next: labels[next],
          via: via.map((hub) => labels[hub]).join(' '),
          locked,
        });
      }
      visit(cells);
    }
  };
  return {
    name: NAME,
    header: [form.headings[0]?.text ?? '', ...[...columnOf.keys()].map((site) => labels[site])],
    forEachRow,
  };
}

/**
 * The clean `load_plan.csv` of a plan: the given and the edited rows as they are in force under the assignment, and a row
 * for each other load that passes hubs. Freight with no row goes the usual way.
 */
export function standingTable(network: Network, assignment: Assignment): OutputTable {
  return asList(new TableRows(network, assignment, true), CLEAN_HEADINGS, placeIds(network));
}

/** The same as one of the network's own tables, by default for its current hubs. It adds no way round a closed lane. */
export function givenLoadTable(network: Network, assignment?: Assignment): OutputTable {
  return asList(new TableRows(network, assignment, false), CLEAN_HEADINGS, placeIds(network));
}

/** As a list or a matrix, with the planner's headings and labels. A list gains `via` and `locked` where it needs them. */
export function standingTableAsGiven(network: Network, assignment?: Assignment): OutputTable {
  const { ids = [], form } = network.loadPlan?.table ?? {};
  if (!form) return givenLoadTable(network, assignment);
  const rows = new TableRows(network, assignment, false);
  const positionOf = new Map(ids.map((id, position) => [id, position]));
  const [ranks, labels] = [[] as number[], [] as string[]];
  for (const id of placeIds(network)) {
    labels.push(form.labels[positionOf.get(id) ?? -1] ?? id);
    ranks.push(positionOf.get(id) ?? ids.length + ranks.length);
  }
  if (form.layout === 'matrix') return asMatrix(rows, form, labels, ranks);
  const isNeeded = (field: string): boolean =>
    !form.headings.some((heading) => heading.field === field) &&
    rows.keys.some((key) => (field === 'via' ? rows.stopAt(key).via.length > 0 : rows.stopAt(key).locked));
  return asList(rows, [...form.headings, ...CLEAN_HEADINGS.filter(({ field }) => isNeeded(field))], labels);
}
