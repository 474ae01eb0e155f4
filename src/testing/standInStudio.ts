import { analysisApi } from '../../workers/analysisApi';
import { ContourApi } from '../../workers/contourApi';
import { hubsApi } from '../../workers/hubsApi';
import type { PlanSolver, SolveOptions } from '../../workers/planSolver';
import { WorkerPool } from '../../workers/pool';
import type { StudioWorkers } from '../../workers/studioWorkers';
import { StudyApi } from '../../workers/studyApi';
import { gridOver } from '../engine/contour/grid';
import { isStanding } from '../engine/network/usedParameters';
import type { PlanRequest } from '../engine/solve/request';
import { solveHere } from '../engine/testing/solving';
import { Studio } from '../state/studio';
import { expose } from 'comlink';

/** A pool whose "worker" is this object, on this thread. Messages are cloned on their way, as a real worker's are. */
function standInPool<Api>(makeApi: () => object): WorkerPool<Api> {
  return new WorkerPool<Api>(1, () => {
    const { port1, port2 } = new MessageChannel();
    expose(makeApi(), port1);
    return { endpoint: port2, end: () => port1.close() };
  });
}

export interface Solve {
  readonly request: PlanRequest;
  readonly options: SolveOptions;
  /** Ends it with the instant plan, and resolves once that has been handed over. */
  finish(): Promise<void>;
  fail(): void;
}

/**
 * A started studio with the real quick answers. Its solves are listed, and end by themselves unless `byHand`.
 * A contour has about `contourPoints` points; without any it never arrives. The southern half of the world is sea.
 */
export function standInStudio({ byHand = false, contourPoints = 0 } = {}): { studio: Studio; solves: Solve[] } {
  const solves: Solve[] = [];
  const solve: PlanSolver['solve'] = (request, options = {}) =>
    new Promise((resolve, reject) => {
      const finish = async (): Promise<void> => {
        const plan = await solveHere(request.network, {
          assignment: request.assignment,
          ...(isStanding(request.network)
            ? { ...request, settings: { ...request.settings, effort: 'quick' } }
            : { settings: { routing: 'instant' } }),
        });
        resolve({ ...plan, settings: request.settings });
      };
      options.signal?.addEventListener('abort', () => reject(options.signal?.reason));
      solves.push({ request, options, finish, fail: () => reject(new Error('it crashed')) });
      if (!byHand) finish().catch(reject);
    });
  const grid: ContourApi['grid'] = async (sites) =>
    contourPoints > 0 ? gridOver(sites, () => true, contourPoints) : new Promise(() => {});
  const silent = <Api>(): WorkerPool<Api> => standInPool<Api>(() => ({}));
  const workers: StudioWorkers = {
    study: standInPool(() => new StudyApi()),
    assignment: standInPool(() => new StudyApi()),
    days: standInPool(() => new StudyApi()),
    plans: { solve, warmUp() {} },
    contour: standInPool(() => Object.assign(new ContourApi(), { grid })),
    analysis: standInPool(() => analysisApi),
    empties: silent(),
    hubs: { quick: standInPool(() => hubsApi), search: standInPool(() => hubsApi) },
    files: silent,
  };
  return {
    studio: new Studio(workers, {
      address: 'http://127.0.0.1/',
      nearestCityName: async () => 'Somewhere',
      isOnLand: async ({ latitude }) => latitude > 0,
    }).start(),
    solves,
  };
}
