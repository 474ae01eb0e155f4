// Each function returns the scenario with one more edit. An edit that restores the baseline leaves no trace.
import { fingerprint } from '../fingerprint';
import { LaneRates } from '../network/laneRates';
import { sitesOf, type Network, type Position } from '../network/network';
import { pairFinder, type OfPair } from '../network/pairValues';
import { promiseReader, type LaneTermEdit, type LaneTerms, type PromiseEdit } from '../network/terms';
import { applyScenario } from './applyScenario';
import type { Scenario } from './scenario';

/**
 * Changes some terms of each directed lane: one that is left out stays, and one that is undefined is removed.
 * Costs and hours hold for the hubs where the scenario has them now.
 */
export function withLaneTerms(
  scenario: Scenario,
  baseline: Network,
  changes: readonly (OfPair & LaneTerms)[],
): Scenario {
  const network = applyScenario(baseline, scenario);
  const [rates, unedited] = [new LaneRates(network), new LaneRates({ ...network, laneTerms: baseline.laneTerms })];
  const sites = new Map(sitesOf(network).map((site) => [site.id, site]));
  let edits = scenario.laneTerms;
  for (const change of changes) {
    const [from, to] = [sites.get(change.from), sites.get(change.to)];
    if (!from || !to || from === to) continue;
    const before = rates.termsOf(from, to);
    const { truckCost, hours, closed } = { ...before, ...change };
    const terms = { truckCost, hours, closed: closed || undefined };
    if (areSame(terms, before)) continue;
    const setAt =
      truckCost === undefined && hours === undefined ? undefined : ([positionOf(from), positionOf(to)] as const);
    const edit: LaneTermEdit = { from: from.id, to: to.id, ...terms, setAt };
    edits = withEdit(edits, edit, areSame(terms, unedited.termsOf(from, to)));
  }
  return { ...scenario, laneTerms: edits };
}

/** Sets the promises between terminals; where one has neither hours nor days, the distance bands decide. */
export function withPromises(scenario: Scenario, baseline: Network, changes: readonly PromiseEdit[]): Scenario {
  const unedited = promiseReader(baseline.promises);
  const promises = changes.reduce((edits, edit) => {
    const { hours, days } = unedited(edit.from, edit.to);
    return withEdit(edits, edit, edit.hours === hours && edit.days === days);
  }, scenario.promises);
  return { ...scenario, promises };
}

/** For sites that are gone, so that a later one with the same id does not inherit their terms and promises. */
export function withoutTermsOf(scenario: Scenario, ids: readonly string[]): Scenario {
  const others = <Edit extends OfPair>(edits: readonly Edit[] = []): readonly Edit[] | undefined => {
    const kept = edits.filter(({ from, to }) => !ids.includes(from) && !ids.includes(to));
    return kept.length > 0 ? kept : undefined;
  };
  return { ...scenario, laneTerms: others(scenario.laneTerms), promises: others(scenario.promises) };
}

/** The pairs for which two lists of edits differ. */
export function pairsEditedApart(one: readonly OfPair[] = [], other: readonly OfPair[] = []): OfPair[] {
  const [inOne, inOther] = [pairFinder(one), pairFinder(other)];
  return [...one, ...other.filter(({ from, to }) => !inOne(from, to))].filter(
    ({ from, to }) => fingerprint(inOne(from, to)) !== fingerprint(inOther(from, to)),
  );
}

/** The scenario with the terms and promises of `adopted`, wherever it had those of `old`. */
export function withTermsFollowing(scenario: Scenario, old: Scenario, adopted: Scenario): Scenario {
  const following = <Edit extends OfPair>(
    editsOf: (each: Scenario) => readonly Edit[] | undefined,
  ): readonly Edit[] | undefined => {
    const ownEdit = pairFinder(editsOf(scenario));
    return pairsEditedApart(editsOf(scenario), editsOf(old)).reduce((edits, { from, to }) => {
      const edit = ownEdit(from, to);
      return withEdit(edits, edit ?? ({ from, to } as Edit), !edit);
    }, editsOf(adopted));
  };
  return { ...scenario, laneTerms: following((each) => each.laneTerms), promises: following((each) => each.promises) };
}

const positionOf = ({ latitude, longitude }: Position): Position => ({ latitude, longitude });

const areSame = (terms: LaneTerms, other: LaneTerms): boolean =>
  terms.truckCost === other.truckCost && terms.hours === other.hours && terms.closed === other.closed;

/** In order of ids, so that the same edits have the same key in whatever order they were made. */
function withEdit<Edit extends OfPair>(
  edits: readonly Edit[] | undefined,
  edit: Edit,
  restoresBaseline: boolean,
): readonly Edit[] | undefined {
  const others = (edits ?? []).filter(({ from, to }) => from !== edit.from || to !== edit.to);
  if (restoresBaseline) return others.length > 0 ? others : undefined;
  const next = others.findIndex(({ from, to }) => from > edit.from || (from === edit.from && to > edit.to));
  return others.toSpliced(next < 0 ? others.length : next, 0, edit);
}
