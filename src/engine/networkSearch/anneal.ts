// The two schedules of the search: a long seeded one for finished plans, and a few quick passes for instant ones.
import { TractorBalance } from '../empties/tractorBalance';
import type { Model } from '../network/model';
import { seededRandom } from '../random';
import { improveWay, reloadAtRandom, rerouteAtRandom, undoNeedlessRelays } from './moves';
import { NetworkSearch } from './networkSearch';
import type { SearchStart } from './searchSpace';
import type { WayLimits } from './wayFinder';

export interface Run {
  readonly moves: number;
  readonly seed: number;
  /** How far to trust the empties' prices, from 0 to 1: they hold only for a few trucks more or less. */
  readonly emptiesWeight: number;
  /** At the start, as a share of a truck's cost. Hotter loses the trunk lanes that the rebate builds; colder keeps the first found. */
  readonly temperature: number;
}

export const STEPS = 40;
/** The last steps pay for whole trucks, with no rebate. */
const STEPS_WITHOUT_REBATE = 3;
const REBATE = { first: 1.15, last: 0.25 };
const LAST_TEMPERATURE = 0.003;
/** One move in so many changes direct loads. Such a move takes several times as long, and does best a little colder. */
const RELOADS = { every: 6, temperature: 0.6 };
/** The empties' prices swing as sites turn from short to over, so each new set counts for this much. */
const WEIGHT_OF_NEW_PRICES = 0.15;
/** The rebate in each quick pass. From over 1 it sorts the lanes into full and empty; more passes gain under 0.1%. */
const QUICK_REBATES = [1.25, 1.1, 1, 0.85, 0.7, 0.55, 0.4, 0];
const QUICK_EMPTIES_WEIGHT = 0.4;

/** Among many hubs a short way round is always near, and longer lists only thin out the search; among a few, even a long one may have free room. */
function usualLimits({ hubCount }: Model): WayLimits {
  const hasFewHubs = hubCount <= 8;
  return {
    longest: 1 + Math.max(0.35, (14 * 14) / (hubCount * hubCount)),
    throughOneHub: 10,
    throughTwoHubs: hasFewHubs ? 6 : 3,
    forDirectLoad: hasFewHubs ? 20 : 10,
    // So that a plan's relays stand when a hub moves by a mile or two.
    spareMiles: 4,
  };
}

interface PricedTrucks {
  truckSurplus(): Float64Array;
  priceTrucks(ending: Float64Array): void;
}

/** Gives a function that prices the ledger's trucks for the empties that they now cause. */
export function emptiesPricer(model: Model, weight: number, ledger: PricedTrucks): () => void {
  const ending = new Float64Array(model.terminalCount + model.hubCount);
  let tractors: TractorBalance | undefined;
  return () => {
    if (model.parameters.empties === 'none' || weight === 0) return;
    const ofNew = tractors ? WEIGHT_OF_NEW_PRICES : 1;
    tractors = new TractorBalance(model, ledger.truckSurplus(), tractors);
    tractors.costOfEndingAt().forEach((cost, site) => (ending[site] += ofNew * (weight * cost - ending[site])));
    ledger.priceTrucks(ending);
  };
}

/** Simulated annealing over the ways of all freight, and over the direct loads. */
export function anneal(model: Model, start: SearchStart, run: Run): NetworkSearch {
  const search = new NetworkSearch(model, start, usualLimits(model), true);
  const { ledger, choices } = search;
  const random = seededRandom(run.seed);
  const priceEmpties = emptiesPricer(model, run.emptiesWeight, ledger);
  for (let step = 0; step < STEPS; step++) {
    const left = 1 - step / (STEPS - 1);
    priceEmpties();
    ledger.rebate = step < STEPS - STEPS_WITHOUT_REBATE ? REBATE.last + (REBATE.first - REBATE.last) * left : 0;
    const temperature = left > 0 ? LAST_TEMPERATURE + (run.temperature - LAST_TEMPERATURE) * left : 0;
    for (let move = 0; move < run.moves / STEPS && ledger.usedCount > 0; move++) {
      if (move % RELOADS.every === 0 && choices.direct.length > 0)
        reloadAtRandom(search, random, RELOADS.temperature * temperature);
      else rerouteAtRandom(ledger, random, temperature);
    }
  }
  ledger.priceTrucks();
  undoNeedlessRelays(ledger);
  return search;
}

/** Relays from a deterministic search that leaves the direct loads as they are. */
export function quickRelays(model: Model, start: SearchStart): NetworkSearch {
  const search = new NetworkSearch(model, start, usualLimits(model), false);
  const { ledger } = search;
  emptiesPricer(model, QUICK_EMPTIES_WEIGHT, ledger)();
  QUICK_REBATES.forEach((rebate, pass) => {
    ledger.rebate = rebate;
    for (const way of ledger.used.slice(0, ledger.usedCount).sort())
      if (ledger.amounts[way] > 0) improveWay(ledger, way, pass);
  });
  ledger.priceTrucks();
  undoNeedlessRelays(ledger);
  return search;
}

/**
 * The start's placements as far as they are legal, with no search. Freight that has lost its way takes the cheapest
 * that is left; if it is `hurried`, other relays are looked for only round closed lanes.
 */
export function keptRelays(model: Model, start: SearchStart, hurried: boolean): NetworkSearch {
  return new NetworkSearch(
    model,
    start,
    { ...usualLimits(model), ...(hurried && { longest: 0 }), spareMiles: 0 },
    false,
  );
}
