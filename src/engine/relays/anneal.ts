import { CLOSED } from '../network/laneRates';
import { seededRandom, type Random } from '../random';
import { costOfEndingAt } from './emptiesPrices';
import { RelayLedger } from './relayLedger';
import type { Amounts, RelayProblem } from './relayProblem';

export const P = { hot: 0.1, cold: 0.005, rebate: 0.4, linear: 0, lambda: 0.6, scan: 0, sweep: 0, steps: 40, pow: 0, own: 0, scale: 1, endRebate: 0.1 };

export function anneal(problem: RelayProblem, moves: number, seed: number): Amounts {
  const ledger = new RelayLedger(problem, problem.start);
  const random = seededRandom(seed);
  const { lanes, hubCount } = problem;
  const open = lanes.truckCost.subarray(0, hubCount * hubCount).filter((cost) => cost !== CLOSED);
  const scale = open.reduce((sum, cost) => sum + cost, 0) / open.length;
  const STEPS = P.steps;
  P.scale = scale;
  const ending = new Float64Array(hubCount);
  for (let step = 0; step < STEPS; step++) {
    const done = step / (STEPS - 1);
    if (P.lambda && problem.paysForEmpties && step % 2 === 0) {
      costOfEndingAt(ledger).forEach((cost, hub) => (ending[hub] += (cost - ending[hub]) * (step ? 0.3 : 1)));
      lanes.truckCost.forEach((cost, lane) => {
        if (cost !== CLOSED) ledger.prices[lane] = Math.max(0.1*cost, cost + P.lambda * (ending[lanes.toHub[lane]] - ending[lanes.fromHub[lane]]));
      });
    }
    const last = step === STEPS - 1;
    ledger.rebate = last ? 0 : P.rebate + (P.endRebate - P.rebate) * done;
    ledger.linear = last ? 0 : P.linear * (1 - done);
    const temperature = last ? 0 : scale * (P.hot + (P.cold - P.hot) * done);
    if (P.sweep) { for (let way = 0; way < ledger.amounts.length; way++) if (ledger.amounts[way] > 0) {
      const { ways, loads, trailerCapacity } = problem;
      const direct = ways.load[way] < loads.directCount;
      const tr = ledger.amounts[way] - trailerCapacity * (Math.ceil(ledger.amounts[way] / trailerCapacity) - 1);
      let a = direct ? trailerCapacity : ledger.lastTruckOf(way, ways.legs[ways.firstLeg[way] + step % (ways.firstLeg[way+1]-ways.firstLeg[way])]);
      if (!scan(ledger, way, a, -1e-6) && !direct && tr !== a) scan(ledger, way, tr, -1e-6);
    } continue; }
    for (let move = 0; move < moves / STEPS; move++) if (random() < P.scan) scanMove(ledger, random, temperature); else tryMove(ledger, random, temperature);
  }
  return ledger.amounts;
}

function tryMove(ledger: RelayLedger, random: Random, temperature: number): void {
  const { ways, loads, trailerCapacity } = ledger.problem;
  const source = ledger.used[(random() * ledger.usedCount) | 0];
  const load = ways.load[source];
  const first = loads.firstWay[load];
  const count = loads.firstWay[load + 1] - first;
  const carried = ledger.amounts[source];
  const kind = random();
  const legs = ways.firstLeg[source + 1] - ways.firstLeg[source];
  let target = first + ((random() * count) | 0);
  if (source !== first && random() < 0.15) target = first;
  if (target === source) return;
  let amount: number;
  if (load < loads.directCount) amount = kind < 0.8 ? trailerCapacity : ledger.lastTruckOf(source, ways.legs[ways.firstLeg[source]]);
  else if (kind < 0.35) amount = ledger.lastTruckOf(source, ways.legs[ways.firstLeg[source] + ((random() * legs) | 0)]);
  else if (kind < 0.6) amount = Math.min(carried, ways.shut[target] ? trailerCapacity : ledger.problem.truckCapacity);
  else amount = Math.min(carried, ledger.freeRoom(target));
  amount = Math.min(amount, ledger.roughAllowance(target));
  if (amount <= 0) return;
  const threshold = -temperature * Math.log(random()) * heat(ledger, source, amount);
  const off = ledger.priceOfAdding(source, -amount);
  if (load >= loads.directCount && off + ledger.priceOfAdding(target, amount) > threshold && (source === first || target === first || kind > 0.45)) return;
  ledger.add(source, -amount);
  const accepted = off + ledger.priceOfAdding(target, amount) <= threshold && ledger.allowance(target) >= amount;
  ledger.add(accepted ? target : source, amount);
}

function scanMove(ledger: RelayLedger, random: Random, temperature: number): void {
  const { ways, loads, trailerCapacity } = ledger.problem;
  const source = ledger.used[(random() * ledger.usedCount) | 0];
  const kind = random();
  const legs = ways.firstLeg[source + 1] - ways.firstLeg[source];
  const isDirect = ways.load[source] < loads.directCount;
  const amount = kind < (isDirect ? 0.2 : 0.6) ? ledger.lastTruckOf(source, ways.legs[ways.firstLeg[source] + ((random() * legs) | 0)]) : Math.min(ledger.amounts[source], trailerCapacity);
  scan(ledger, source, amount, -temperature * Math.log(random()) * heat(ledger, source, amount));
}
function scan(ledger: RelayLedger, source: number, amount: number, threshold: number): boolean {
  const { ways, loads } = ledger.problem;
  const load = ways.load[source];
  const off = ledger.priceOfAdding(source, -amount);
  ledger.add(source, -amount);
  let best = source; let bestAmount = amount;
  let least = threshold - off;
  for (let way = loads.firstWay[load], end = loads.firstWay[load + 1]; way < end; way++) {
    if (way === source || ways.most[way] < amount) continue;
    const price = ledger.priceOfAdding(way, amount, least);
    if (price < least && ledger.allowance(way) >= amount) { least = price; best = way; }
  }
  ledger.add(best, bestAmount);
  return best !== source;
}

function heat(ledger: RelayLedger, source: number, amount: number): number {
  const { ways, lanes, trailerCapacity } = ledger.problem;
  let h = 1;
  if (P.own) { let c = 0; for (let leg = ways.firstLeg[source]; leg < ways.firstLeg[source + 1]; leg++) c += lanes.truckCost[ways.legs[leg]]; h = 1 - P.own + P.own * c / P.scale; }
  const f = Math.min(1, amount / trailerCapacity);
  return P.pow === 1 ? h * f : P.pow ? h * Math.sqrt(f) : h;
}
