import type { ServiceChanges } from '../../engine/analysis/transitDays';
import { buildModel } from '../../engine/network/model';
import { siteIds, type Network } from '../../engine/network/network';
import { LaneKind, runningLoads, sitesPassed } from '../../engine/plan/loadPlan';
import type { Plan } from '../../engine/plan/plan';
import { forEachRoute, labelOf } from '../../engine/plan/routes';
import { transitTimer } from '../../engine/plan/transit';
import { asPlannedForExport } from '../../engine/standing/instructions';
import { standingTable } from './loadPlanTable';
import { tableOf, type OutputTable } from './table';

/** By the value of each `LaneKind`. */
export const LANE_KIND_NAMES = Object.keys(LaneKind);

export function toTwoDecimals(value: number): number {
  return Math.round(100 * value) / 100;
}

/** Assignments, routes, loads and lanes, and a standing plan's table. */
export function planTables(network: Network, plan: Plan): OutputTable[] {
  const { loadPlan, lanes } = plan;
  const { terminals, hubs } = network;
  const { assignment, loads } = loadPlan;
  const ids = siteIds(network);
  const idOrBlank = (site: number = -1): string | undefined => (site < 0 ? undefined : ids[site]);
  const indexes = (length: number): number[] => Array.from({ length }, (_, index) => index);
  const running = runningLoads(loads);
  const numberOf = new Map(running.map((load, row) => [load, row + 1]));
  return [
    tableOf('assignments', terminals, {
      terminal: (terminal) => terminal.id,
      outbound_hub: (_, terminal) => hubs[assignment.outbound[terminal]].id,
      inbound_hub: (_, terminal) => hubs[assignment.inbound[terminal]].id,
    }),
    {
      name: 'routes',
      header: ['origin', 'destination', 'packages', 'route', 'via', 'loads', 'days'],
      forEachRow: (visit) => {
        const time = transitTimer(buildModel(network), loads);
        forEachRoute(network, loadPlan, (origin, destination, packages, chain) => {
          const { route, via } = labelOf(loadPlan, chain);
          visit([
            ids[origin],
            ids[destination],
            packages,
            route,
            idOrBlank(via),
            chain.flatMap((load) => numberOf.get(load) ?? []).join(' '),
            time(chain).days,
          ]);
        });
      },
    },
    tableOf('loads', running, {
      from: (load) => ids[loads.from[load]],
      to: (load) => ids[loads.to[load]],
      via_1: (load) => idOrBlank(sitesPassed(loads, load)[0]),
      via_2: (load) => idOrBlank(sitesPassed(loads, load)[1]),
      packages: (load) => loads.packages[load],
      trailers: (load) => loads.trailers[load],
      kind: (load) => (load < loads.directCount ? 'direct' : 'default'),
      load: (load) => numberOf.get(load),
      via_3: (load) => idOrBlank(sitesPassed(loads, load)[2]),
      via_4: (load) => idOrBlank(sitesPassed(loads, load)[3]),
    }),
    tableOf('lanes', indexes(lanes.count), {
      from: (lane) => ids[lanes.from[lane]],
      to: (lane) => ids[lanes.to[lane]],
      miles: (lane) => toTwoDecimals(lanes.miles[lane]),
      loaded_trailers: (lane) => lanes.loadedTrailers[lane],
      empty_trailers: (lane) => lanes.emptyTrailers[lane],
      trucks: (lane) => lanes.trucks[lane],
      packages: (lane) => lanes.packages[lane],
      kind: (lane) => LANE_KIND_NAMES[lanes.kind[lane]],
    }),
    ...(plan.overDays ? [standingTable(asPlannedForExport(network, plan), assignment)] : []),
  ];
}

/** The freight that gets slower, and then that which gets faster. `network` is the later one. */
export function serviceChangesTable({ terminals }: Network, { slower, faster }: ServiceChanges): OutputTable {
  return tableOf('service_changes', [...slower.changes, ...faster.changes], {
    origin: ({ origin }) => terminals[origin].id,
    destination: ({ destination }) => terminals[destination].id,
    packages: ({ packages }) => packages,
    days_before: ({ daysBefore }) => daysBefore,
    days_after: ({ daysAfter }) => daysAfter,
  });
}
