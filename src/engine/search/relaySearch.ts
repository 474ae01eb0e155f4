import { seededRandom } from '../random';
import { costOfEndingAt } from './emptiesPrices';
import { RelayLedger } from './relayLedger';
import { improveWay, moveAtRandom, undoNeedlessRelays } from './relayMoves';
import type { Amounts, RelayProblem } from './relayProblem';

/** The rebate in each pass. From over 1 it sorts the lanes into full and empty; more passes gain under 0.1%. */
const SWEEP_REBATES = [1.25, 1.1, 1, 0.85, 0.7, 0.55, 0.4, 0];

/** How far to trust the empties' prices, from 0 to 1: they hold only for a few trucks more or less. */
export const EMPTIES_WEIGHT = 0.4;

const ANNEALING_STEPS = 40;
/** As shares of a truck's cost. Hotter loses the trunk lanes that the rebate builds; colder sticks with the first found. */
const TEMPERATURE = { first: 0.06, last: 0.003 };
/** The empties' prices swing as hubs turn from short to over, so each new set counts for this much. */
const WEIGHT_OF_NEW_PRICES = 0.3;

export interface Annealing {
  readonly moves: number;
  readonly seed: number;
  readonly emptiesWeight: number;
  /** The share of the schedule to go through, counted from its cold end. */
  readonly share: number;
}

/** Relays found with no chance, in a few passes over the loads: quick enough to follow a drag. Carried relays are only mended. */
export function sweepRelays(problem: RelayProblem): RelayLedger {
  const ledger = new RelayLedger(problem);
  const { amounts } = ledger;
  const { movable, ways } = problem;
  const rebates = movable ? [0, 0] : SWEEP_REBATES;
  rebates.forEach((rebate, pass) => {
    ledger.rebate = rebate;
    if (!movable && problem.paysForEmpties && pass % 3 === 0)
      ledger.priceTrucks(costOfEndingAt(ledger).map((cost) => EMPTIES_WEIGHT * cost));
    for (let way = 0; way < amounts.length; way++)
      if (amounts[way] > 0 && (!movable || movable[ways.load[way]])) improveWay(ledger, way, pass);
  });
  ledger.priceTrucks();
  undoNeedlessRelays(ledger);
  return ledger;
}

/** Simulated annealing from the problem's start, in which the rebate falls to nothing with the temperature. */
export function annealRelays(problem: RelayProblem, { moves, seed, emptiesWeight, share }: Annealing): Amounts {
  const ledger = new RelayLedger(problem);
  if (ledger.usedCount === 0) return ledger.amounts;
  const random = seededRandom(seed);
  const ending = new Float64Array(problem.hubCount);
  for (let step = 0; step < ANNEALING_STEPS; step++) {
    const left = share * (1 - step / (ANNEALING_STEPS - 1));
    if (problem.paysForEmpties && emptiesWeight > 0 && step % 2 === 0) {
      const weight = step === 0 ? 1 : WEIGHT_OF_NEW_PRICES;
      costOfEndingAt(ledger).forEach((cost, hub) => (ending[hub] += weight * (emptiesWeight * cost - ending[hub])));
      ledger.priceTrucks(ending);
    }
    ledger.rebate = left;
    const temperature = left > 0 ? TEMPERATURE.last + (TEMPERATURE.first - TEMPERATURE.last) * left : 0;
    for (let move = 0; move < moves / ANNEALING_STEPS; move++) moveAtRandom(ledger, random, temperature);
  }
  ledger.priceTrucks();
  undoNeedlessRelays(ledger);
  return ledger.amounts;
}
