import { useEffect, useState } from 'react';
import { webWorkers, WorkerPool } from '../../workers/pool';
import type { RoutedEmpties } from '../engine/empties/routeEmpties';
import type { Network } from '../engine/network/network';
import { EMPTIES_MODELS, type EmptiesModel } from '../engine/network/parameters';
import type { Plan } from '../engine/plan';
import type { LoadPlan } from '../engine/routing/loadPlan';
import type { SolverJobs } from '../engine/routing/solve/solverJobs';
import { messageOf } from './notices';

export type EmptiesByModel = Partial<Record<EmptiesModel, RoutedEmpties>>;

const PATIENCE_SECONDS = 300;

const worker = new WorkerPool<SolverJobs>(
  1,
  webWorkers(() => new Worker(new URL('../../workers/solver.worker.ts', import.meta.url), { type: 'module' })),
);
const compared = new WeakMap<LoadPlan, EmptiesByModel>();

function knownFor({ loadPlan, parameters, lanes, cost }: Plan): EmptiesByModel {
  return {
    none: { lanes: loadPlan.lanes, cost: 0 },
    ...compared.get(loadPlan),
    [parameters.empties]: { lanes, cost: cost.empties },
  };
}

async function compare(network: Network, plan: Plan, signal: AbortSignal, onAnswer: () => void): Promise<void> {
  const { loadPlan, settings } = plan;
  for (const empties of EMPTIES_MODELS.filter((model) => !knownFor(plan)[model])) {
    const options = { empties, effort: settings.effort };
    const routed = await worker.run((jobs) => jobs.routeEmpties(network, loadPlan.lanes, options), {
      signal,
      timeoutSeconds: PATIENCE_SECONDS,
    });
    compared.set(loadPlan, { ...compared.get(loadPlan), [empties]: routed });
    onAnswer();
  }
}

/** Every model's empties for the plan's loads, as they come. The work goes on while it is `wanted`. */
export function useEmptiesComparison(
  network: Network,
  plan: Plan | undefined,
  wanted: boolean,
): { routed: EmptiesByModel; fault?: string } {
  const [news, setNews] = useState<{ plan?: Plan; fault?: string }>({});
  useEffect(() => {
    if (!plan || !wanted) return;
    const drop = new AbortController();
    compare(network, plan, drop.signal, () => setNews({})).catch(
      (error: unknown) => drop.signal.aborted || setNews({ plan, fault: messageOf(error) }),
    );
    return () => drop.abort();
  }, [network, plan, wanted]);
  return { routed: plan ? knownFor(plan) : {}, fault: news.plan === plan ? news.fault : undefined };
}
