// A relay plan that is repaired after a large edit costs more than a new one. But two new plans differ by the search's
// noise, which would hide the effect of a slight edit. So only slight edits keep the earlier loads.
import { fingerprint } from '../fingerprint';
import { differences } from '../network/assignment';
import { costIfOpenBetween, milesBetween } from '../network/model';
import { siteIds, type Network } from '../network/network';
import { PARAMETER_RULES } from '../network/parameterRules';
import { PARAMETER_NAMES } from '../network/parameters';
import { keptRelays } from '../networkSearch/anneal';
import { directPlacements } from '../networkSearch/searchSpace';
import { assemble } from '../pairs/assemble';
import type { LoadPlan } from '../plan/loadPlan';
import type { RoutingSettings } from '../plan/plan';
import { relaysOf } from '../plan/relays';
import type { PlanRequest } from './request';
import type { SolveContext } from './solveContext';
import { legalLoadsOf } from './startingPlan';

/** An edit is slight while the trucks that it re-prices or adds come to under this share of the loaded cost. */
const SLIGHT = 0.003;

/** A hash of every input to a plan with relays, except the assignment and the hubs' positions. */
export function basisOf(network: Network, settings: RoutingSettings): string {
  const { parameters, terminals, hubs, shipments, promises, laneTerms } = network;
  const rules = PARAMETER_NAMES.filter(
    (name) => PARAMETER_RULES[name].stage !== 'display' && name !== 'hub_fixed_cost',
  );
  const sorts = hubs.map(({ sortCost, sortCapacity, sortHours, terminal }) => ({
    sortCost,
    sortCapacity,
    sortHours,
    terminal,
  }));
  const clocks = terminals.map(({ timezone, cutTime, dueTime }) => [timezone, cutTime, dueTime].join());
  const terms = [laneTerms?.table ?? {}, laneTerms?.edits ?? []];
  const values = rules.map((name) => parameters[name]);
  return fingerprint([values, settings, siteIds(network), sorts, clocks, shipments, promises, terms]);
}

/** The earlier plan's loads, as far as they are still legal. Undefined where the edit is not slight. */
export function keptAfterSlightEdit(
  { model, assignment, problems }: SolveContext,
  { network, settings, previous }: PlanRequest,
): LoadPlan | undefined {
  // Closing a lane takes choices away, and so cannot make a quite different plan the better one.
  const { table, edits } = network.laneTerms ?? {};
  const allOpen = { table: { ...table, closed: undefined }, edits: edits?.filter(({ closed }) => !closed) };
  const bases = [network, { ...network, laneTerms: allOpen }].map((each) => basisOf(each, settings));
  if (!previous?.relayStage || previous.report.cancelled || !bases.includes(previous.relayStage.basis))
    return undefined;
  const { loadPlan: earlier } = previous;
  if (differences(assignment, earlier.assignment) > 0) return undefined;
  let repriced = 0;
  earlier.lanes.miles.forEach((was, lane) => {
    const [from, to] = [earlier.lanes.from[lane], earlier.lanes.to[lane]];
    const miles = milesBetween(model, from, to);
    if (miles !== was)
      repriced +=
        (earlier.lanes.trucks[lane] * costIfOpenBetween(model, from, to) * Math.abs(miles - was)) /
        Math.max(miles, was);
  });
  const allowed = SLIGHT * earlier.cost.loaded;
  if (repriced > allowed) return undefined;

  const loads = legalLoadsOf(previous, model, assignment, problems);
  const relayed = relaysOf(earlier).flatMap(({ kind, path, packages }) =>
    kind === 'direct' ? [] : [{ path, isSorted: kind === 'sorted', amount: packages }],
  );
  const placements = [...directPlacements(model, earlier), ...relayed];
  const start = { problems, loads, plan: assemble(model, assignment, problems, loads), placements };
  const search = keptRelays(model, start, false);
  const kept = search.draft();
  const rise = kept.cost.loaded + search.lateness - earlier.cost.loaded - previous.cost.lateness;
  return rise <= allowed ? kept.loadPlan() : undefined;
}
