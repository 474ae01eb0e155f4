import type { Assignment } from '../network/assignment';
import { placeOf } from '../network/buildings';
import { withTableEdits, type LoadVia, type RowEdit, type TableEdits } from '../network/loadTable';
import { buildModel, type Model } from '../network/model';
import { siteIds, type Hub, type Network } from '../network/network';
import type { Plan } from '../plan/plan';
import { reportedFreight } from './expectedFreight';
import { NO_FREIGHT } from './expectedLoads';
import { NextStops } from './nextStops';
import { asPlanned, withTable } from './plannedTable';
import { TableLedger } from './tableLedger';

// Changes to a standing plan as a dock is told them, and as a scenario keeps them. Sites go by id, a building by its hub's.

/** At one site, these destinations now go to this next stop. */
export interface Instruction {
  readonly at: string;
  readonly next: string;
  /** The hubs that the load's trailers pass unopened. */
  readonly via: readonly string[];
  /** The most freight first. `was` is the earlier next stop; a site that is new had none. */
  readonly rows: readonly { readonly destination: string; readonly was?: string; readonly packages: number }[];
}

export const editsOf = (instructions: readonly Instruction[]): TableEdits => ({
  rows: instructions
    .toReversed()
    .flatMap(({ at, next, rows }) => rows.map(({ destination }) => ({ at, destination, next }))),
  vias: instructions.map(({ at, next, via }) => ({ from: at, to: next, via })),
});

/** The edits that turn one table into another. Both are of one model and assignment. */
export function editsBetween(model: Model, before: NextStops, after: NextStops): TableEdits {
  const ids = siteIds(model.network);
  const [rows, vias] = [[] as RowEdit[], [] as LoadVia[]];
  ids.forEach((at, site) => {
    if (placeOf(model, site) !== site) return;
    const nextStops = new Set<number>();
    for (let end = 0; end < model.terminalCount; end++) {
      if (placeOf(model, end) === site) continue;
      const [was, next] = [before, after].map((stops) => placeOf(model, stops.next(site, end)));
      nextStops.add(next);
      const isUsual = next === placeOf(model, after.usualNext(site, end));
      if (next !== was) rows.push({ at, destination: ids[end], ...(!isUsual && { next: ids[next] }) });
    }
    for (const next of nextStops) {
      const [was, via] = [before, after].map((stops) => stops.pathOf(site, next).slice(1, -1));
      if (was.join() !== via.join()) vias.push({ from: at, to: ids[next], via: via.map((hub) => ids[hub]) });
    }
  });
  return { rows, vias };
}

/** By site of one model: the same place in another, or -1. A hub that has left or joined a building is still that hub. */
export function placesIn(other: Model, { network }: Model): Int32Array {
  const indexOf = new Map(siteIds(other.network).map((id, site) => [id, placeOf(other, site)]));
  return Int32Array.from(
    [...network.terminals, ...network.hubs],
    (site) => indexOf.get(site.id) ?? indexOf.get((site as Hub).terminal ?? '') ?? -1,
  );
}

interface AssignedModel {
  readonly model: Model;
  readonly assignment: Assignment;
}

/** What must be told to the docks to get from one network's table to another's. Rows that carry nothing are left out. */
export function instructionsBetween(first: AssignedModel, later: AssignedModel): Instruction[] {
  const [{ model }, stops] = [first, new NextStops(first.model, first.assignment)];
  const after = new TableLedger(
    later.model,
    new NextStops(later.model, later.assignment),
    reportedFreight(later.model),
  );
  const [idsBefore, ids] = [model, after.model].map(({ network }) => siteIds(network));
  after.listRows();
  const earlier = placesIn(model, after.model);
  const terminalWas = new Map(model.network.terminals.map(({ id }, terminal) => [id, terminal]));
  // A building that loses its hub is still the same next stop.
  const now = placesIn(after.model, model).map((site, was) =>
    site < 0 && was >= model.terminalCount ? ids.indexOf(idsBefore[model.terminalIn[was - model.terminalCount]]) : site,
  );
  const instructions = [...after.loads.loads.values()].flatMap((load): Instruction[] => {
    const { from, to, path } = load;
    const rows = load.rows.flatMap((destination) => {
      const [packages, end] = [after.packagesAt(from, destination), terminalWas.get(ids[destination])];
      const hadRow = earlier[from] >= 0 && end !== undefined && earlier[from] !== placeOf(model, end);
      const was = hadRow ? placeOf(model, stops.next(earlier[from], end)) : undefined;
      const wayWas = was === undefined ? [] : stops.pathOf(earlier[from], was).slice(1);
      const isSame = wayWas.map((site) => now[site]).join() === [...path.via, to].join();
      return packages < NO_FREIGHT || isSame
        ? []
        : [{ destination: ids[destination], was: idsBefore[was ?? -1], packages }];
    });
    rows.sort((one, other) => other.packages - one.packages);
    return rows.length > 0 ? [{ at: ids[from], next: ids[to], via: path.via.map((hub) => ids[hub]), rows }] : [];
  });
  const freightOf = ({ rows }: Instruction): number => rows.reduce((sum, { packages }) => sum + packages, 0);
  return instructions.sort((one, other) => freightOf(other) - freightOf(one));
}

/** The same as `asPlanned`, but a given table keeps its rows and its form, with the differences as edits. */
export function asPlannedForExport(network: Network, { table, loadPlan }: Plan): Network {
  if (!table || !network.loadPlan?.table) return asPlanned(network, { table });
  const model = buildModel(network);
  const [given, planned] = [model, withTable(model, table)].map((each) => new NextStops(each, loadPlan.assignment));
  return { ...network, loadPlan: withTableEdits(network.loadPlan, editsBetween(model, given, planned)) };
}
