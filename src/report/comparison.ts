import { costBridge, type CostBridge, type CostPart } from '../engine/analysis/costBridge';
import { planDifference, type PlanDifference } from '../engine/analysis/planDifference';
import { unlikeMethods, type SolvedWith, type UnlikeMethod } from '../engine/analysis/unlikeMethods';
import { freightOf } from '../engine/network/freight';
import type { Hub, Network } from '../engine/network/network';
import { changeOverDays, type ChangeOverDays } from '../engine/pricing/changeOverDays';
import { splitBetween, type SavingSplit } from '../engine/scenario/savingSplit';
import { methodOf } from '../engine/scenario/scenario';
import { keyedTotal, type Side } from '../state/results/sides';
import { formatFor } from '../wording/numbers';
import { labelOfParameter, shownParameter } from '../wording/parameters';
import { siteName } from '../wording/text';

export interface Comparison {
  readonly before: Side;
  readonly after: Side;
  readonly bridge: CostBridge;
  readonly days: ChangeOverDays;
  /** Where the change is the result of a search. */
  readonly split?: SavingSplit;
  readonly difference: PlanDifference;
  readonly unlike: readonly UnlikeMethod[];
}

export function compare(before: Side, after: Side): Comparison {
  return {
    before,
    after,
    bridge: costBridge(before.plan.cost, after.plan.cost),
    days: changeBetween(before, after),
    split: splitBetween(after.study.scenario.split, keyedTotal(before), keyedTotal(after)),
    difference: planDifference(
      { network: before.network, loadPlan: before.plan.loadPlan },
      { network: after.network, loadPlan: after.plan.loadPlan },
    ),
    unlike: unlikeSides(before, after),
  };
}

export function changeBetween(before: Side, after: Side): ChangeOverDays {
  return changeOverDays(before.dayTotals, after.dayTotals, costBridge(before.plan.cost, after.plan.cost).total.change);
}

export function unlikeSides(before: Side, after: Side): UnlikeMethod[] {
  const solvedWith = ({ plan, network, study }: Side): SolvedWith => ({
    ...plan,
    method: methodOf(network, study.scenario),
  });
  return [...unlikeTerms(before, after), ...unlikeMethods(solvedWith(before), solvedWith(after))];
}

const PRICES = ['trailer_capacity', 'cost_per_mile', 'cost_per_trip', 'sort_cost', 'hub_fixed_cost'] as const;

/** A change in prices or in volume moves the cost whatever happens to the network. */
function unlikeTerms({ network: before }: Side, { network: after }: Side): UnlikeMethod[] {
  const format = formatFor(after.parameters);
  const term = (what: string, read: (network: Network) => string): UnlikeMethod => ({
    what,
    before: read(before),
    after: read(after),
  });
  const hubPrice = (hub: Hub, what: string, price: 'sortCost' | 'fixedCost'): UnlikeMethod =>
    term(`${siteName(hub)}’s ${what}`, ({ hubs }) =>
      String((hubs.find(({ id }) => id === hub.id) ?? hub)[price] ?? 'not set'),
    );
  const differs = ({ before: was, after: now }: UnlikeMethod): boolean => was !== now;
  return [
    term('volume', ({ shipments, terminals }) => format.freight(freightOf(shipments, terminals.length).packages)),
    ...PRICES.map((name) =>
      term(labelOfParameter(name, after.parameters).toLowerCase(), ({ parameters }) =>
        shownParameter(name, parameters),
      ),
    ),
    ...before.hubs
      .flatMap((hub) => [hubPrice(hub, 'sort cost', 'sortCost'), hubPrice(hub, 'fixed cost', 'fixedCost')])
      .filter(differs)
      .slice(0, 2),
  ].filter(differs);
}

export const PART_NAMES: Record<CostPart, string> = {
  sorting: 'Sorting',
  shuttle: 'Shuttles',
  longhaul: 'Longhaul',
  direct: 'Direct lanes',
  empties: 'Empties',
  fixed: 'Fixed cost',
};
