import type { Service } from '../../engine/analysis/service';
import type { Network } from '../../engine/network/network';
import type { Plan } from '../../engine/plan/plan';
import type { Study } from '../work/study';
import type { StudyQueries } from './studyQueries';

/** A scenario with its finished plan: one side of a comparison, or the subject of a report. */
export interface Side extends Service {
  readonly name: string;
  readonly study: Study;
  readonly network: Network;
  readonly plan: Plan;
}

export async function sideOf(
  queries: StudyQueries,
  name: string,
  study: Study,
  plan: Plan,
  signal?: AbortSignal,
): Promise<Side> {
  const service = await queries.service(study, plan).request({ signal });
  return { name, study, network: study.network, plan, ...service };
}

export const noHubsFault = (name: string): string => `“${name}” has no hubs, and so no load plan.`;
