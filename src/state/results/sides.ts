import type { Network } from '../../engine/network/network';
import { headlineTotal, type Plan } from '../../engine/plan';
import type { KeyedTotal } from '../../engine/scenario/savingSplit';
import type { Study } from '../work/study';
import type { StudyQueries } from './studyQueries';

/** A scenario with its finished plan: one side of a comparison, or the subject of a report. */
export interface Side {
  readonly name: string;
  readonly study: Study;
  readonly network: Network;
  readonly plan: Plan;
  readonly serviceLevel: number;
  /** Its instant total on each of the days on which a change is measured. */
  readonly dayTotals: readonly number[];
}

export async function sideOf(
  queries: StudyQueries,
  name: string,
  study: Study,
  plan: Plan,
  signal?: AbortSignal,
): Promise<Side> {
  const serviceLevel = await queries.serviceLevel(study, plan).request({ signal });
  const dayTotals = await queries.dayTotals(study).request({ signal });
  return { name, study, network: study.network, plan, serviceLevel, dayTotals };
}

export const keyedTotal = ({ study, plan }: Side): KeyedTotal => ({
  key: study.key,
  total: Math.round(headlineTotal(plan)),
});

export const noHubsFault = (name: string): string => `“${name}” has no hubs, and so no load plan.`;
