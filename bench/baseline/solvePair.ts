import type { Assignment } from '../../src/engine/network/assignment';
import { buildModel, type Model } from '../../src/engine/network/model';
import type { Network } from '../../src/engine/network/network';
import { loadHighsSolver } from '../../src/engine/testing/highs';
import { isDefaultLoad, sevenRouteProgram } from '../../src/engine/testing/sevenRoutes';

const GAP = 0.1;

export interface PairAnswer {
  readonly hitLimit: boolean;
  readonly sorting: number;
  /** By path, as site indexes joined with `>`. */
  readonly defaultPackages: Map<string, number>;
  readonly directTrailers: Map<string, number>;
}

const loading = loadHighsSolver(GAP);
let model: Model;

/** What a worker of the baseline does. */
export const baselineJobs = {
  async open(network: Network): Promise<void> {
    model = buildModel(network);
    await loading;
  },

  /** Where the time runs out with no answer, the pair's freight rides the default loads. */
  async solvePair(assignment: Assignment, shipments: readonly number[], seconds: number): Promise<PairAnswer> {
    const highs = await loading;
    const solve = (of: Model): ReturnType<typeof sevenRouteProgram> & ReturnType<typeof highs> => {
      const routes = sevenRouteProgram(of, assignment, shipments);
      return { ...routes, ...highs(routes.program, { seconds }) };
    };
    const first = solve(model);
    const { program, chains, directTrailers, values } =
      first.status === 'none'
        ? solve({ ...model, parameters: { ...model.parameters, direct_load_factor: 'none' } })
        : first;
    const defaultPackages = new Map<string, number>();
    let sorting = 0;
    for (const [column, chain] of chains) {
      const packages = Math.round(values[column]);
      sorting += packages * program.columns[column].cost;
      for (const path of chain.filter((load) => packages > 0 && isDefaultLoad(assignment, load))) {
        defaultPackages.set(path.join('>'), (defaultPackages.get(path.join('>')) ?? 0) + packages);
      }
    }
    const trailers = [...directTrailers].map(([path, column]) => [path, Math.round(values[column])] as const);
    return {
      hitLimit: first.status !== 'optimal',
      sorting,
      defaultPackages,
      directTrailers: new Map(trailers.filter(([, count]) => count > 0)),
    };
  },
};
