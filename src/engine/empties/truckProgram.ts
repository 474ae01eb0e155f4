import { CLOSED } from '../network/laneRates';
import { trucksFor } from '../plan/trucks';
import { Program, type SolveLimits, type Solver, type Term } from '../solver/program';
import type { PerLane, CandidateLanes } from './candidateLanes';
import { WEIGHT_PER_MILE } from './laneWeights';

/**
 * The empty trailers on each lane by the whole-truck MIP, or nothing where the solver fails or its answer does not
 * clear every surplus.
 */
export function solveTruckProgram(
  candidates: CandidateLanes,
  surplus: Float64Array,
  room: PerLane,
  solver: Solver,
  limits: SolveLimits,
): PerLane | undefined {
  const perTruck = candidates.trailersPerTruck;
  const program = new Program();
  const sites = Array.from(surplus, () => ({
    balance: [] as Term[],
    out: [] as Term[],
    in: [] as Term[],
    roomOut: 0,
    roomIn: 0,
  }));
  const trailerColumns = candidates.from.map((from, lane) => {
    const [start, end, free] = [sites[from], sites[candidates.to[lane]], room[lane] ?? 0];
    const trailers = program.addColumn({ whole: true });
    const cost = candidates.weight[lane] / WEIGHT_PER_MILE;
    const trucks = program.addColumn(cost === CLOSED ? { whole: true, most: 0 } : { whole: true, cost });
    const pulled: Term = [trucks, -perTruck];
    program.addRow([[trailers, 1], pulled], { most: free });
    start.balance.push([trailers, 1]);
    end.balance.push([trailers, -1]);
    start.out.push([trucks, 1]);
    end.in.push([trucks, 1]);
    start.roomOut += free;
    end.roomIn += free;
    return trailers;
  });
  sites.forEach((site, index) => {
    const over = surplus[index];
    program.addRow(site.balance, { least: over, most: over });
    // Rounding cuts: what the free room cannot take leaves, or arrives, in whole trucks.
    if (over > site.roomOut) program.addRow(site.out, { least: trucksFor(over - site.roomOut, perTruck) });
    if (-over > site.roomIn) program.addRow(site.in, { least: trucksFor(-over - site.roomIn, perTruck) });
  });

  try {
    const { status, values } = solver(program, limits);
    if (status === 'none') return undefined;
    const trailers = trailerColumns.map((column) => Math.round(values[column]) + 0);
    const moved = candidates.surplus(trailers);
    const isValid =
      trailers.every((count) => count >= 0 && count < 2 ** 31) &&
      surplus.every((over, site) => over + moved[site] === 0);
    return isValid ? trailers : undefined;
  } catch {
    return undefined;
  }
}
