import { pairValuesOf } from '../../engine/network/pairValues';
import { withTermsFollowing } from '../../engine/scenario/termEdits';
import type { Studio } from '../studio';

/**
 * Promises every pair of terminals the days that it takes in the baseline's finished plan, in place of all the baseline's
 * promises. A what-if keeps those that it has changed. Nothing happens if the baseline is edited meanwhile.
 */
export async function promiseToday({
  queries,
  analyses,
  work,
}: Pick<Studio, 'queries' | 'analyses' | 'work'>): Promise<void> {
  const study = queries.baseline;
  const days = await analyses.transitDays(study, await queries.plan(study).request()).request();
  if (queries.baseline.key !== study.key) return;
  const dayTable = pairValuesOf(
    study.network.terminals.map(({ id }) => id),
    Float64Array.from(days, (count) => count || NaN),
  );
  work.change('Promise what the baseline achieves', (workspace) => {
    const [{ scenario: old }] = workspace.scenarios;
    const adopted = { ...old, promises: undefined };
    return {
      ...workspace,
      baseline: { ...workspace.baseline, promises: dayTable && { dayTable } },
      scenarios: workspace.scenarios.map((named) => ({
        ...named,
        scenario: withTermsFollowing(named.scenario, old, adopted),
      })),
    };
  });
}
