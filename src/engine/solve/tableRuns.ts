import type { Assignment } from '../network/assignment';
import type { LoadTable } from '../network/loadTable';
import type { Model } from '../network/model';
import type { Network } from '../network/network';
import { STEPS } from '../networkSearch/anneal';
import type { RoutingSettings } from '../plan/plan';
import { mixBits } from '../random';
import { freightForSearch } from '../standing/expectedFreight';
import { Dispatcher } from './dispatcher';
import { BUDGETS } from './effort';
import type { FoundTable } from './tableJobs';

// The search for a standing plan, on the workers. Several runs cool side by side, and after each round all carry on
// from the best. Their number is fixed, so that the answer does not depend on how many cores there are.

const ROUNDS = 5;
/** Only for a worker that hangs. */
const TIMEOUT_SECONDS = 1800;
const RUNS = [
  { emptiesWeight: 0.7, temperature: 0.06 },
  { emptiesWeight: 0.5, temperature: 0.1 },
  { emptiesWeight: 0.8, temperature: 0.04 },
  { emptiesWeight: 0.6, temperature: 0.14 },
];
/** Among few sites one load more or less is a large step, which only a hotter search takes. */
const FEW_ENTRIES = { count: 1500, heat: 2.5 };

/** The moves that take one core about this many times what a normal run should, by the network's size. */
function movesFor({ terminalCount, hubCount, parameters }: Model, share: number): number {
  const entries = terminalCount * (terminalCount + hubCount);
  const seconds = Math.min(entries * 1e-3, 0.95 + Math.sqrt(entries) / 350 + entries * 12e-6);
  const secondsForMove = (2.4e-6 + 7e-9 * terminalCount) * (parameters.late_cost > 0 ? 1 + terminalCount / 300 : 1);
  return Math.ceil((share * seconds) / secondsForMove);
}

/** The workers need no days: `freight` stands for them. */
const withoutDays = ({ history: _history, sampledDays: _days, ...network }: Network): Network => network;

/** The best table found, which may be the start's. Once cancelled, the best so far. */
export async function searchTable(
  model: Model,
  assignment: Assignment,
  { effort, seed }: RoutingSettings,
  dispatcher: Dispatcher,
  onProgress: (done: number, best: FoundTable | undefined) => void,
): Promise<LoadTable | undefined> {
  const task = { network: withoutDays(model.network), assignment, freight: freightForSearch(model) };
  const moves = movesFor(model, BUDGETS[effort].tableSearch);
  const heat = model.terminalCount * (model.terminalCount + model.hubCount) < FEW_ENTRIES.count ? FEW_ENTRIES.heat : 1;
  let [latest, best]: (FoundTable | undefined)[] = [];
  let done = 0;
  for (let round = 0; round < ROUNDS && !dispatcher.cancelled; round++) {
    const steps = [(round * STEPS) / ROUNDS, ((round + 1) * STEPS) / ROUNDS] as const;
    const table: LoadTable | undefined = latest?.table;
    const answers: FoundTable[][] = await Promise.all(
      RUNS.map(async ({ emptiesWeight, temperature }, index) => {
        const run = {
          moves,
          emptiesWeight,
          temperature: heat * temperature,
          seed: mixBits(mixBits(seed) + round * RUNS.length + index),
        };
        const found = await dispatcher.run((jobs) => jobs.searchTable({ ...task, table, run, steps }), TIMEOUT_SECONDS);
        onProgress(++done / (ROUNDS * RUNS.length), best);
        return found ? [found] : [];
      }),
    );
    latest = answers.flat().sort((one, other) => one.cost - other.cost)[0] ?? latest;
    if (latest && !(best && best.cost <= latest.cost)) best = latest;
  }
  return best?.table;
}
