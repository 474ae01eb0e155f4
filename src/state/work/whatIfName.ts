import { fingerprint } from '../../engine/fingerprint';
import { groupBy } from '../../engine/groupBy';
import type { Network } from '../../engine/network/network';
import { PARAMETER_NAMES, type ParameterName } from '../../engine/network/parameters';
import { isStanding } from '../../engine/network/usedParameters';
import type { Scenario } from '../../engine/scenario/scenario';
import { rowsEditedApart } from '../../engine/scenario/tableEdits';
import { pairsEditedApart } from '../../engine/scenario/termEdits';
import { isSearched } from '../../engine/standing/plannedTable';
import { formatCount, formatNumber, formatPercent } from '../../wording/numbers';
import { labelOfParameter, shownParameter } from '../../wording/parameters';
import { growthName, outageName } from '../../wording/questions';
import { brief, capitalised, listed, siteName } from '../../wording/text';
import { freightBeyond } from './changes';
import { networkOf, type NamedScenario, type Workspace } from './workspace';

export const LONGEST_NAME = 60;
/** Leaves room for the number that tells two of one name apart. */
const LONGEST_WORDS = LONGEST_NAME - 5;

/** What happens to the hubs, in three ways from the fullest to the shortest. */
function hubChanges(before: Network, after: Network): [each: string[], byVerb: string[], counted: string[]] {
  const earlier = new Map(before.hubs.map((hub) => [hub.id, hub]));
  const placed = after.hubs.flatMap((hub) => {
    const was = earlier.get(hub.id);
    if (!was) return [{ verb: 'add', hub, words: `Add ${siteName(hub)}` }];
    if (was.latitude === hub.latitude && was.longitude === hub.longitude)
      return was.terminal === hub.terminal ? [] : [{ verb: 'move', hub, words: `${siteName(hub)} in one building` }];
    const town = siteName(was) === siteName(hub) ? '' : ` to ${siteName(hub)}`;
    return [{ verb: 'move', hub: was, words: `Move ${siteName(was)}${town}` }];
  });
  const closed = before.hubs
    .filter(({ id }) => !after.hubs.some((hub) => hub.id === id))
    .map((hub) => ({ verb: 'close', hub, words: `Close ${siteName(hub)}` }));
  const changes = [...placed, ...closed];
  const groups = [...groupBy(changes, ({ verb }) => verb)];
  const names = (own: typeof changes): string =>
    listed(
      own.map(({ hub }) => siteName(hub)),
      own.length,
    );
  const counts = groups.map(
    ([verb, { length }], at) => `${verb} ${at === 0 ? formatCount(length, 'hub') : formatNumber(length)}`,
  );
  return [
    changes.map(({ words }) => words),
    groups.map(([verb, own]) => `${capitalised(verb)} ${names(own)}`),
    counts.length > 0 ? [capitalised(listed(counts))] : [],
  ];
}

function planningChanges(before: Network, first: Scenario, after: Network, scenario: Scenario): string[] {
  if (!isStanding(after)) return isStanding(before) ? ['Plan each day afresh'] : [];
  if (isSearched(after, scenario.routing) && !isSearched(before, first.routing)) return ['Searched standing plan'];
  const rows = rowsEditedApart(first, scenario);
  return rows > 0 ? [`Re-route ${formatCount(rows, 'row')}`] : isStanding(before) ? [] : ['Standing plan'];
}

/** A name that says what a what-if changes. `step` is the edit just made, for a change that has no shorter words. */
export function whatIfName(
  { baseline, scenarios }: Workspace,
  { id, scenario }: Pick<NamedScenario, 'id' | 'scenario'>,
  step: string,
): string {
  const first = scenarios[0].scenario;
  const [before, after] = [first, scenario].map((each) => networkOf(baseline, each));
  const { outage } = after;
  const wordings = hubChanges(before, { ...after, hubs: [...after.hubs, ...(outage?.hubs ?? [])] }).map((own) =>
    outage ? [outageName(outage), ...own] : own,
  );
  const [hubs] = wordings;
  const { growth, addedFreight } = freightBeyond({ scenario }, { scenario: first });
  const isPlanning = (name: ParameterName): boolean =>
    name === 'planning' || (name === 'relays' && isStanding(before) !== isStanding(after));
  const changes = [
    ...(hubs.length === 0 &&
    fingerprint([first.method, first.assignment]) !== fingerprint([scenario.method, scenario.assignment])
      ? ['Re-assign terminals']
      : []),
    ...planningChanges(before, first, after, scenario),
    ...growth.map(growthName),
    ...addedFreight.map(({ name }) => `With ${name}`),
    ...PARAMETER_NAMES.filter((name) => before.parameters[name] !== after.parameters[name] && !isPlanning(name)).map(
      (name) => `${labelOfParameter(name, after.parameters)} ${shownParameter(name, after.parameters)}`,
    ),
    ...(first.freightScale === scenario.freightScale ? [] : [`Freight at ${formatPercent(scenario.freightScale, 0)}`]),
  ];
  const [lanes, promises] = (['laneTerms', 'promises'] as const).map(
    (kind) => pairsEditedApart(first[kind], scenario[kind]).length,
  );
  // The step itself names a single lane or promise best.
  if (hubs.length + changes.length + lanes + promises > 1) {
    if (lanes > 0) changes.push(`Terms of ${formatCount(lanes, 'lane')}`);
    if (promises > 0) changes.push(formatCount(promises, 'promise'));
  }
  const lists = wordings.map((own) => [...own, ...changes]);
  const tried = [
    ...lists.filter(({ length }) => length <= 2).map((list) => list.join('; ')),
    ...lists
      .filter((list, at) => list.length > 1 && (wordings[at].length <= 1 || at === lists.length - 1))
      .map((list) => `${list[0]} + ${list.length - 1} more`),
  ];
  const words = tried.find(({ length }) => length <= LONGEST_WORDS) ?? tried.at(-1);
  const name = brief(words || (fingerprint(first) === fingerprint(scenario) ? 'No change yet' : step), LONGEST_WORDS);
  const taken = new Set(scenarios.filter((named) => named.id !== id).map((named) => named.name));
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name} (${number})`;
  return free;
}
