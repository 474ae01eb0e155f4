// Measures what a search has found as the headline will once it is applied, and decides whether to offer it.
import type { Review } from '../../../workers/hubsApi';
import type { CostChange } from '../../engine/analysis/costBridge';
import { isClearSaving } from '../../engine/estimates/changeOverDays';
import type { Objection } from '../../engine/location/advisable';
import type { Assignment } from '../../engine/network/assignment';
import { isClosedLanesError } from '../../engine/network/closedLanes';
import type { Hub } from '../../engine/network/network';
import { hubsOverCapacity, type HubVolume } from '../../engine/plan/hubVolumes';
import { headlineTotal, type Plan } from '../../engine/plan/plan';
import { splitAfterSearch } from '../../engine/scenario/savingSplit';
import { periodOf, referenceName, verdictOver } from '../../wording/change';
import { formatFor, pointsBetween } from '../../wording/numbers';
import { MAKES_IT_RUN, NOTHING_FITS, OBJECTIONS, reliefWords } from '../../wording/searches';
import type { Preview } from '../gestures/preview';
import type { RequestOptions } from '../results/query';
import { sideOf, type Side } from '../results/sides';
import type { StudyQueries } from '../results/studyQueries';
import { studyWithLayout, type Study } from '../work/study';

/** Hubs, with their terminals. */
export interface Offer {
  readonly hubs: readonly Hub[];
  readonly assignment: Assignment;
}

export interface OfferOptions {
  /** The hubs on show with the terminals as the search would assign them: what it saves without changing a hub. */
  readonly reassigned?: Assignment;
  /** The planner asked for this other number of hubs, and may have it at a cost. */
  readonly isAskedFor?: boolean;
  /** What else the card should say of it. */
  readonly notes?: readonly string[];
}

export interface Question extends OfferOptions {
  readonly title: string;
  readonly offer: Offer;
  readonly review: Review;
  readonly keepLimits: boolean;
}

/** Changes are from the baseline's network under the policy and assumptions shown: a search is not credited with those. */
export interface Finding extends Review {
  readonly preview: Preview;
  readonly total: number;
  readonly serviceLevel: number;
  /** None while the baseline has no plan. */
  readonly change?: { readonly days: CostChange; readonly servicePoints: number; readonly against: string };
  readonly overCapacity: readonly (HubVolume & { readonly name: string })[];
  readonly canApply: boolean;
  /** Why it cannot be applied, or what the planner would accept by applying it. */
  readonly warning?: string;
}

const totalOf = ({ plan }: Pick<Side, 'plan'>): number => Math.round(headlineTotal(plan));

/** The packages that hubs sort beyond their capacities, where those are kept. */
export const excessOf = ({ network, plan }: Pick<Side, 'network' | 'plan'>): number =>
  network.parameters.sort_capacity_policy === 'ignore'
    ? 0
    : hubsOverCapacity(network, plan.loadPlan).reduce((sum, { sorted, capacity = 0 }) => sum + sorted - capacity, 0);

/** A study's finished plan; none where it has no hubs, or closed lanes leave no way through. */
export async function planIfAny(queries: StudyQueries, study: Study, signal?: AbortSignal): Promise<Plan | undefined> {
  try {
    return study.network.hubs.length > 0 ? await queries.plan(study).request({ signal }) : undefined;
  } catch (error) {
    if (isClosedLanesError(error)) return undefined;
    throw error;
  }
}

export const studyWithOffer = (study: Study, { hubs, assignment }: Offer): Study =>
  studyWithLayout(study, { ...study.network, hubs }, assignment);

/** The headline total that a study will show. */
export async function finishedTotal(queries: StudyQueries, study: Study, signal?: AbortSignal): Promise<number> {
  return totalOf({ plan: await queries.plan(study).request({ signal }) });
}

export async function measureOffer(
  queries: StudyQueries,
  study: Study,
  question: Question,
  { signal, onProgress }: RequestOptions = {},
): Promise<Finding> {
  const { title, offer, review, reassigned, notes = [] } = question;
  const [reference, shown] = await Promise.all(
    [queries.referenceOf(study), study].map(async (of) => {
      const plan = await planIfAny(queries, of, signal);
      return plan && sideOf(queries, title, of, plan, signal);
    }),
  );
  const offered = studyWithOffer(study, offer);
  const found = await sideOf(
    queries,
    title,
    offered,
    await queries.plan(offered).request({ signal, onProgress }),
    signal,
  );
  const changeBetween = (before: Study, after: Study): Promise<CostChange> =>
    queries.changeBetweenPlans(before, after, signal);
  const split = async (from: Study): Promise<Preview['split']> => {
    const middle = reassigned ? studyWithLayout(study, study.network, reassigned) : study;
    const [now, between, after] = await Promise.all(
      [study, middle, offered].map(async (to) => ({
        from: from.key,
        to: to.key,
        change: (await changeBetween(from, to)).total,
      })),
    );
    // Where hubs change as well, a re-assignment that would not pay by itself is no part of the saving.
    const ofReassigning = middle.key === offered.key ? between.change : Math.min(between.change, now.change);
    return splitAfterSearch({ ...now, split: study.scenario.split }, ofReassigning, after);
  };
  const change = reference && {
    days: await changeBetween(reference.study, offered),
    servicePoints: pointsBetween(reference.serviceLevel, found.serviceLevel),
    against: referenceName({ hasOtherEdits: reference.study.key !== queries.baseline.key }),
  };
  const { parameters } = study.network;
  const format = formatFor(parameters);
  const detail = change
    ? `${format.moneyChange(change.days.total)} a day against ${change.against}: ${verdictOver(change.days, periodOf(study.network), format)}`
    : `${format.money(totalOf(found))} a day`;
  return {
    ...review,
    caveats: [...notes, ...review.caveats],
    preview: {
      title,
      detail,
      network: { ...study.network, hubs: offer.hubs },
      assignment: offer.assignment,
      split: reference && shown && (await split(reference.study)),
    },
    total: totalOf(found),
    serviceLevel: found.serviceLevel,
    change,
    overCapacity: hubsOverCapacity(found.network, found.plan.loadPlan).map((over) => ({
      ...over,
      name: found.network.hubs[over.hub].name,
    })),
    ...(shown
      ? verdictOn(question, shown, found, await changeBetween(study, offered))
      : { canApply: true, warning: study.network.hubs.length > 0 ? MAKES_IT_RUN.closedLanes : undefined }),
  };
}

function verdictOn(
  { offer, reassigned, review, isAskedFor, keepLimits }: Question,
  shown: Side,
  found: Side,
  days: CostChange,
): Pick<Finding, 'canApply' | 'warning'> {
  const [excessNow, excess] = [shown, found].map(excessOf);
  const relieves = excess < excessNow;
  // The finished plans have the last word on capacity.
  const reviewed = relieves && review.objection === 'over-capacity' ? undefined : review.objection;
  const objection: Objection | undefined = excess > excessNow ? 'over-capacity' : reviewed;
  const saves = isClearSaving(days);
  const cost = days.clear
    ? 'It costs more than the network on the screen.'
    : 'It is no clear saving against the network on the screen.';
  // With few hubs no choice of sites keeps to the time limits, and the search has come as near as it can.
  const mayBeLate =
    isAskedFor && (objection === 'more-outside-limits' || (objection === 'longer-late-drive' && !keepLimits));
  const yieldsToCapacity = relieves && objection === 'more-outside-limits';
  const isBarred = !!objection && !mayBeLate && !yieldsToCapacity;
  const canApply = !isBarred && (saves || relieves || !!isAskedFor);
  const warning = [
    relieves && canApply && reliefWords(excessNow, excess, formatFor(found.network.parameters)),
    excess > 0 && reassigned === offer.assignment && NOTHING_FITS,
    !saves && cost,
    objection && OBJECTIONS[objection].full,
    isBarred && isAskedFor && objection === 'longer-late-drive'
      ? 'No sites were found that avoid this. To have it all the same, untick the time limits and search again.'
      : !canApply && 'So there is nothing to apply.',
  ];
  return { canApply, warning: warning.filter(Boolean).join(' ') || undefined };
}
