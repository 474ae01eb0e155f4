// Measures what a search has found as the headline will once it is applied, and decides whether to offer it.
import type { Review } from '../../../workers/hubs.worker';
import { hubsOverCapacity, type HubVolume } from '../../engine/analysis/hubVolumes';
import type { Assignment } from '../../engine/assignment/assignment';
import type { Objection } from '../../engine/location/advisable';
import type { Hub } from '../../engine/network/network';
import { headlineTotal } from '../../engine/plan';
import { changeOverDays, isClearSaving, type ChangeOverDays } from '../../engine/pricing/changeOverDays';
import { splitAfterSearch } from '../../engine/scenario/savingSplit';
import { yearlyVerdict } from '../../wording/change';
import { formatFor, pointsBetween } from '../../wording/numbers';
import { OBJECTIONS } from '../../wording/searches';
import type { Preview } from '../gestures/preview';
import type { RequestOptions } from '../results/query';
import { keyedTotal, sideOf, type Side } from '../results/sides';
import type { StudyQueries } from '../results/studyQueries';
import { studyWithLayout, type Study } from '../work/study';

/** Hubs, with their terminals. */
export interface Offer {
  readonly hubs: readonly Hub[];
  readonly assignment: Assignment;
}

export interface OfferTerms {
  /** The hubs on show with the terminals as the search would assign them: what it saves without changing a hub. */
  readonly reassigned?: Assignment;
  /** The planner asked for this other number of hubs, and may have it at a cost. */
  readonly isAskedFor?: boolean;
}

export interface Question extends OfferTerms {
  readonly title: string;
  readonly offer: Offer;
  readonly review: Review;
  readonly keepLimits: boolean;
}

/** All figures are those of finished plans, and changes are from the baseline. */
export interface Finding extends Review {
  readonly preview: Preview;
  readonly total: number;
  readonly serviceLevel: number;
  /** None while the baseline has no hubs. */
  readonly change?: { readonly amount: number; readonly days: ChangeOverDays; readonly servicePoints: number };
  readonly overCapacity: readonly (HubVolume & { readonly name: string })[];
  readonly canApply: boolean;
  /** Why it cannot be applied, or what the planner would accept by applying it. */
  readonly warning?: string;
}

const totalOf = ({ plan }: Pick<Side, 'plan'>): number => Math.round(headlineTotal(plan));
const daysBetween = (before: Side, after: Side): ChangeOverDays =>
  changeOverDays(before.dayTotals, after.dayTotals, totalOf(after) - totalOf(before));
const excessOf = ({ network, plan }: Side): number =>
  hubsOverCapacity(network, plan.loadPlan).reduce((sum, { sorted, capacity = 0 }) => sum + sorted - capacity, 0);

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
  const { title, offer, review, reassigned } = question;
  const sideFor = async (of: Study, options?: RequestOptions): Promise<Side> =>
    sideOf(queries, title, of, await queries.plan(of).request({ ...options, signal }), signal);
  const [baseline, shown] = await Promise.all(
    [queries.baseline, study].map((of) => (of.network.hubs.length > 0 ? sideFor(of) : undefined)),
  );
  const found = await sideFor(studyWithOffer(study, offer), { onProgress });
  const split = async (from: Side, start: Side): Promise<Preview['split']> => {
    const middle = reassigned && studyWithLayout(study, study.network, reassigned);
    const total = middle ? await finishedTotal(queries, middle, signal) : totalOf(start);
    // Where hubs change as well, a re-assignment that would not pay by itself is no part of the saving.
    const between = middle?.key === found.study.key ? total : Math.min(total, totalOf(start));
    return splitAfterSearch(
      keyedTotal(from),
      { ...keyedTotal(start), split: study.scenario.split },
      between,
      keyedTotal(found),
    );
  };
  const change = baseline && {
    amount: totalOf(found) - totalOf(baseline),
    days: daysBetween(baseline, found),
    servicePoints: pointsBetween(baseline.serviceLevel, found.serviceLevel),
  };
  const { parameters } = study.network;
  const format = formatFor(parameters);
  const detail = change
    ? `${format.moneyChange(change.amount)} a day against the baseline: ${yearlyVerdict(change.days, parameters, format)}`
    : `${format.money(totalOf(found))} a day`;
  return {
    ...review,
    preview: {
      title,
      detail,
      network: { ...study.network, hubs: offer.hubs },
      assignment: offer.assignment,
      split: baseline && shown && (await split(baseline, shown)),
    },
    total: totalOf(found),
    serviceLevel: found.serviceLevel,
    change,
    overCapacity: hubsOverCapacity(found.network, found.plan.loadPlan).map((over) => ({
      ...over,
      name: found.network.hubs[over.hub].name,
    })),
    ...(shown ? verdictOn(question, shown, found) : { canApply: true }),
  };
}

function verdictOn(
  { review, isAskedFor, keepLimits }: Question,
  shown: Side,
  found: Side,
): Pick<Finding, 'canApply' | 'warning'> {
  const keepsToCapacities = found.network.parameters.sort_capacity_policy !== 'ignore';
  const objection: Objection | undefined =
    keepsToCapacities && excessOf(found) > excessOf(shown) ? 'over-capacity' : review.objection;
  const days = daysBetween(shown, found);
  const saves = isClearSaving(days);
  const cost = days.clear
    ? 'It costs more than the network on the screen.'
    : 'It is no clear saving against the network on the screen.';
  // With few hubs no choice of sites keeps to the time limits, and the search has come as near as it can.
  const mayBeLate =
    isAskedFor && (objection === 'more-outside-limits' || (objection === 'longer-late-drive' && !keepLimits));
  const isBarred = !!objection && !mayBeLate;
  const canApply = !isBarred && (saves || !!isAskedFor);
  const warning = [
    !saves && cost,
    objection && OBJECTIONS[objection].full,
    isBarred && isAskedFor && objection === 'longer-late-drive'
      ? 'No sites were found that avoid this. To have it all the same, untick the time limits and search again.'
      : !canApply && 'So there is nothing to apply.',
  ];
  return { canApply, warning: warning.filter(Boolean).join(' ') || undefined };
}
