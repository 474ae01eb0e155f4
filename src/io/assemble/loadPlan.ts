// Makes the network's load table from the rows that can be followed.
import { buildingIds, type LoadTable } from '../../engine/network/loadTable';
import { sitesOf, type Network } from '../../engine/network/network';
import { listed, quote } from '../../wording/text';
import type { ImportContext } from './context';
import { PlanCheck, State } from './loadPlanCheck';
import { formOf } from './loadPlanForm';
import type { LoadPlanRows } from './loadPlanRows';
import type { SiteIndex } from './tableRows';

/** Throws for the rows that cannot be followed, unless the planner chose to leave them out. */
export function loadTableOf(
  plans: readonly LoadPlanRows[],
  network: Network,
  sites: SiteIndex,
  context: ImportContext,
): LoadTable | undefined {
  if (plans.length === 0) return undefined;
  const check = new PlanCheck(plans, network, sites);
  check.faults.settle(context);
  if (check.hubsAsDestinations.size > 0)
    context.notes.push(
      `No freight is bound for a hub, so the load plan's entries for ${listed([...check.hubsAsDestinations].map(quote))} were left out.`,
    );
  const isKept = (_: number, row: number): boolean => check.states[row] === State.Sound;
  if (!check.states.includes(State.Sound)) return undefined;

  const all = sitesOf(network);
  const { order, form } = formOf(plans, network, sites);
  const positionOf = new Uint16Array(all.length);
  order.forEach((site, position) => (positionOf[site] = position));
  const column = (values: Uint16Array): Uint16Array => {
    const kept = new Uint16Array(values.length);
    let count = 0;
    values.forEach((site, row) => isKept(site, row) && (kept[count++] = positionOf[site]));
    return count < kept.length ? kept.slice(0, count) : kept;
  };
  const running = new Set<number>();
  check.states.forEach(
    (state, row) => isKept(state, row) && check.vias.has(check.loadOf(row)) && running.add(check.loadOf(row)),
  );
  const vias = [...running].map((load) => ({
    from: all[Math.floor(load / all.length)].id,
    to: all[load % all.length].id,
    via: check.vias.get(load)!.hubs.map((site) => all[site].id),
  }));
  return {
    ids: order.map((site) => all[site].id),
    buildings: buildingIds(network),
    at: column(check.at),
    destination: column(check.destination),
    next: column(check.next),
    locked: check.locked.filter(isKept),
    vias,
    form,
  };
}
