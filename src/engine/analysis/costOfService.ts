// What a price on lateness buys, and what no price can.
import { isClosedBetween, withParameters, type Model } from '../network/model';
import { minimumDirectLoad } from '../network/parameters';
import { PairClock } from '../pairs/pairClock';
import { NONE, PairLayout } from '../pairs/pairLayout';
import { membership, pairProblem } from '../pairs/pairProblem';
import { pathOfLoad, type LoadPlan } from '../plan/loadPlan';
import { forEachRoute } from '../plan/routes';
import { transitTimer } from '../plan/transit';
import { latenessAvoided } from './loadSaving';

const ROUND_DIGITS = [1, 2, 5];
const PRICE_COUNT = 6;

/** Round prices to try, rising from under half of what a package costs to move to over ten times that. */
export function pricesToTry(costPerPackage: number): number[] {
  if (!(costPerPackage > 0 && costPerPackage < 1e6)) return [1, 2, 5, 10, 20, 50];
  const lowest = Math.floor(Math.log10(costPerPackage / 2));
  const round = [0, 1, 2].flatMap((power) => ROUND_DIGITS.map((digit) => Number(`${digit}e${lowest + power}`)));
  const first = round.findLastIndex((price) => price <= costPerPackage / 2);
  return round.slice(first, first + PRICE_COUNT);
}

/** A direct load that the plan without a price lacks. */
export interface BoughtLoad {
  /** Its row among the plan's loads. */
  readonly load: number;
  /** The packages aboard that would be later on the default loads. */
  readonly sooner: number;
}

/** Those that speed up the most packages come first. Both plans are of the model's sites. */
export function loadsBought(model: Model, plan: LoadPlan, unpriced: LoadPlan): BoughtLoad[] {
  const pathsOf = ({ loads }: LoadPlan): string[] =>
    Array.from({ length: loads.directCount }, (_, load) => pathOfLoad(loads, load).join());
  const [runAnyway, { packages }] = [new Set(pathsOf(unpriced)), latenessAvoided(model, plan)];
  return pathsOf(plan)
    .flatMap((path, load) => (runAnyway.has(path) || packages[load] === 0 ? [] : [{ load, sooner: packages[load] }]))
    .sort((one, other) => other.sooner - one.sooner);
}

/** The late packages, by what keeps them late. */
export interface LateCauses {
  /** They are late even on their fastest open route. */
  readonly road: number;
  /** Every direct load that would keep them on time has too little freight for the factor. */
  readonly factor: number;
  /** Such a load is allowed, but the plan does without it. */
  readonly price: number;
}

export function lateCauses(model: Model, plan: LoadPlan): LateCauses {
  const { outbound, inbound } = plan.assignment;
  const anyLoads = withParameters(model, { direct_load_factor: 0, late_cost: 0 });
  const [members, minimumLoad] = [membership(model, plan.assignment), minimumDirectLoad(model.parameters)];
  const pairs = new Map<number, { layout: PairLayout; clock: PairClock }>();
  const pairOf = (firstHub: number, secondHub: number): { layout: PairLayout; clock: PairClock } => {
    const key = firstHub * model.hubCount + secondHub;
    if (!pairs.has(key)) {
      const layout = new PairLayout(pairProblem(anyLoads, members, firstHub, secondHub));
      pairs.set(key, { layout, clock: new PairClock(model, layout) });
    }
    return pairs.get(key)!;
  };

  const causes = { road: 0, factor: 0, price: 0 };
  const time = transitTimer(model, plan.loads);
  forEachRoute(model.network, plan, (origin, destination, packages, chain) => {
    if (time(chain).onTime) return;
    const { layout, clock } = pairOf(outbound[origin], inbound[destination]);
    const row = layout.problem.origins.indexOf(origin);
    const column = layout.rows + layout.problem.destinations.indexOf(destination);
    const timely = [row, column, layout.lines + row * layout.columns + column - layout.rows].filter(
      (load) =>
        layout.most(load) > 0 && layout.paths(load).some((path) => clock.daysLate(row, column, load, path) === 0),
    );
    const [first, second] = layout.endsOf(NONE, model.terminalCount);
    const isUsualTimely = clock.daysLate(row, column) === 0 && !isClosedBetween(model, first, second);
    const isAllowed = isUsualTimely || timely.some((load) => layout.most(load) >= minimumLoad);
    causes[isAllowed ? 'price' : timely.length > 0 ? 'factor' : 'road'] += packages;
  });
  return causes;
}
