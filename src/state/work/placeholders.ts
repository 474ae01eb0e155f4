import { lastResult, perObject } from '../../engine/memoise';
import type { HubFigures, Network, Shipments } from '../../engine/network/network';
import { DEFAULT_PARAMETERS, type ParameterName, type Parameters } from '../../engine/network/parameters';
import { promiseReader, promisesNothing, type Promises } from '../../engine/network/terms';
import { unitFactor } from '../../wording/parameters';
import type { Work } from './work';
import { activeScenario, BASELINE_ID, networkOf, type Workspace } from './workspace';

export const COST_PARAMETERS: readonly ParameterName[] = [
  'trailer_capacity',
  'trailers_per_truck',
  'cost_per_mile',
  'cost_per_trip',
  'sort_cost',
  'hub_fixed_cost',
  'operating_days',
];

/** The few figures on which every cost and promise rests, and which no default can get right. */
const KEY_FIGURES = ['trailer_capacity', 'cost_per_mile', 'sort_cost', 'sort_hours', 'promise_hours'] as const;
export type KeyFigures = Pick<Parameters, (typeof KEY_FIGURES)[number] | 'promise_miles'>;

const OWN_FIGURE: Partial<Record<ParameterName, keyof HubFigures>> = {
  sort_cost: 'sortCost',
  hub_fixed_cost: 'fixedCost',
  sort_hours: 'sortHours',
};

/** Whether every hub gives its own figure in place of this parameter. */
export function isOverriddenEverywhere(name: ParameterName, { hubs }: Network): boolean {
  const own = OWN_FIGURE[name];
  return !!own && hubs.length > 0 && hubs.every((hub) => hub[own] !== undefined);
}

/** Whether the baseline, or this scenario, has the parameter from a file or from the planner. */
function isGiven(name: ParameterName, workspace: Workspace, { scenario } = workspace.scenarios[0]): boolean {
  return !!workspace.givenParameters?.includes(name) || name in scenario.parameters;
}

/** The key figures that the active scenario has from nobody. An export marks them, so that they come back as placeholders. */
export function figuresNotGiven(workspace: Workspace): ParameterName[] {
  return KEY_FIGURES.filter((name) => !isGiven(name, workspace, activeScenario(workspace)));
}

/** Whether any freight has no promise of its own, and none in days by its distance. */
function usesPromisedHours({ parameters, promises, shipments, terminals }: Network): boolean {
  if (parameters.next_day_miles !== 'none') return false;
  return !promises || !isAllPromised(promises)(shipments, terminals);
}

const isAllPromised = perObject((promises: Promises) =>
  lastResult(({ origin, destination }: Shipments, terminals: Network['terminals']): boolean => {
    const promiseOf = promiseReader(promises);
    return origin.every((from, at) => !promisesNothing(promiseOf(terminals[from].id, terminals[destination[at]].id)));
  }),
);

/** The key figures that count in the planner's own baseline, and that nobody has given. */
export function placeholdersIn(workspace: Workspace): ParameterName[] {
  if (workspace.synthetic) return [];
  const network = networkOf(workspace.baseline, workspace.scenarios[0].scenario);
  const counts = (name: ParameterName): boolean =>
    name === 'promise_hours' ? usesPromisedHours(network) : !isOverriddenEverywhere(name, network);
  return KEY_FIGURES.filter((name) => !isGiven(name, workspace) && counts(name));
}

/** What to call them, when there are any. */
export function placeholderKind(workspace: Workspace): 'prices' | 'hours' | undefined {
  const names = placeholdersIn(workspace);
  if (names.length === 0) return undefined;
  return names.some((name) => COST_PARAMETERS.includes(name)) ? 'prices' : 'hours';
}

/** About what a 28-foot trailer holds, in each unit that the importer knows. */
const TRAILER_HOLDS: Record<string, number> = { pallets: 14, kg: 10_000, lb: 22_000, tonnes: 10, tons: 11, 'm³': 55 };

/** The baseline's figures, with each that was not given replaced by a round one in the planner's units. */
export function suggestedFigures(workspace: Workspace): KeyFigures {
  const { parameters } = networkOf(workspace.baseline, workspace.scenarios[0].scenario);
  const capacity = TRAILER_HOLDS[parameters.freight_unit] ?? DEFAULT_PARAMETERS.trailer_capacity;
  const roundIn = (name: ParameterName, value: number): number => {
    const factor = unitFactor(name, parameters);
    return factor * Number((value / factor).toPrecision(1));
  };
  const sortCostOfATrailer = DEFAULT_PARAMETERS.sort_cost * DEFAULT_PARAMETERS.trailer_capacity;
  const round: KeyFigures = {
    trailer_capacity: capacity,
    cost_per_mile: roundIn('cost_per_mile', DEFAULT_PARAMETERS.cost_per_mile),
    sort_cost: Number((sortCostOfATrailer / capacity).toPrecision(2)),
    sort_hours: DEFAULT_PARAMETERS.sort_hours,
    promise_hours: DEFAULT_PARAMETERS.promise_hours,
    promise_miles: roundIn('promise_miles', DEFAULT_PARAMETERS.promise_miles),
  };
  const isOwn = (name: keyof KeyFigures): boolean => workspace.synthetic || isGiven(name, workspace);
  const names = Object.keys(round) as (keyof KeyFigures)[];
  return Object.fromEntries(names.map((name) => [name, isOwn(name) ? parameters[name] : round[name]])) as KeyFigures;
}

/** Sets them on the baseline, and so on every scenario that has not changed them. */
export function setKeyFigures(work: Work, figures: Partial<Parameters>): void {
  work.change('Set the baseline’s prices', (workspace) => {
    const baseline = { ...workspace.baseline, parameters: { ...workspace.baseline.parameters, ...figures } };
    const inherited = workspace.scenarios[0].scenario.parameters;
    const scenarios = workspace.scenarios.map((named) => {
      const own = Object.entries(named.scenario.parameters).filter(
        ([name, value]) => !(name in figures && inherited[name as ParameterName] === value),
      );
      return { ...named, scenario: { ...named.scenario, parameters: Object.fromEntries(own) } };
    });
    const given = new Set([...(workspace.givenParameters ?? []), ...(Object.keys(figures) as ParameterName[])]);
    return { ...workspace, baseline, scenarios, givenParameters: [...given] };
  });
}

/**
 * Whether a value typed for this parameter describes today's network, and is no what-if. So it is for a placeholder
 * and, while the baseline is open and still has placeholders, for the first value of its other costs and its promise.
 */
function isBaselineFigure(name: ParameterName, workspace: Workspace): boolean {
  const placeholders = placeholdersIn(workspace);
  const active = activeScenario(workspace);
  if (placeholders.length === 0 || isGiven(name, workspace, active)) return false;
  const goesWithThem = COST_PARAMETERS.includes(name) || name === 'promise_miles';
  return placeholders.includes(name) || (goesWithThem && active.id === BASELINE_ID);
}

export function enterParameter<Name extends ParameterName>(work: Work, name: Name, value: Parameters[Name]): void {
  if (isBaselineFigure(name, work.workspace)) setKeyFigures(work, { [name]: value });
  else work.setParameter(name, value);
}
