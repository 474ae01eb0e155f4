// The second stage of `optimised`: a descent on the total over the days, with direct loads and empties.
import { InstantPricing } from '../estimates/instantPricing';
import { meanOf, pricingsFor, SearchDays } from '../estimates/searchDays';
import { once } from '../memoise';
import { differences, type Assignment } from '../network/assignment';
import type { Model } from '../network/model';
import { NEGLIGIBLE, sameChoice } from './choose';
import { HubsInUse } from './hubsInUse';
import { wholeTruckChange } from './prices';
import type { HubChoice, Rules } from './rules';
import { compareScores, excusing, overloadOf, scoreOf, type Score } from './score';
import { Traffic } from './traffic';

export interface LowerTotalOptions {
  readonly seed: number;
  /** The share of a search's pricings to make. The starts are priced whatever this says. */
  readonly effort: number;
  /** One more start. As many terminals as it has outside the time limits do not outrank cost. */
  readonly excused?: Assignment;
  readonly onProgress?: (done: number) => void;
}

/** One day for this many pricings: more days tell a saving from luck, and leave fewer pricings for trying moves. */
const PRICINGS_PER_DAY = 40;
/** Pricing slows as the assignment strays from the one first priced, and starting afresh costs a pricing a day. */
const MOST_TERMINALS_ASTRAY = 4;
/** A small network has few changes to try, and is expected to open at once. */
const MOST_PRICINGS_PER_TERMINAL = 12;
const MOST_FRUITLESS_PASSES = 5;

interface Move {
  readonly terminal: number;
  readonly choice: HubChoice;
  /** Its change in the total when last tried; before that, in the network cost over the days. */
  expected?: number;
  /** How many changes had been kept when it was last tried. */
  triedAt?: number;
}

/**
 * Takes the start that is best over the days, and keeps each change that lowers its total and breaks no more limits, or
 * that brings hubs nearer to their capacities.
 */
export function lowerTotal(
  model: Model,
  rules: Rules,
  starts: readonly Assignment[],
  { seed, effort, excused, onProgress }: LowerTotalOptions,
): Assignment {
  const days = new SearchDays(model, (effort * pricingsFor(model)) / PRICINGS_PER_DAY, seed);
  const pricings = effort * Math.min(pricingsFor(model), MOST_PRICINGS_PER_TERMINAL * model.terminalCount);
  const descent = new Descent(model, rules, days, excused ? [excused, ...starts] : starts, !!excused);
  const { traffic } = descent;
  const hasPricings = (): boolean => {
    onProgress?.(Math.min(1, days.pricings / (pricings || 1)));
    return days.pricings < pricings;
  };
  const moves = model.network.terminals.flatMap((_, terminal) =>
    rules.choicesAmong(rules.candidates(terminal)).map((choice): Move => ({ terminal, choice })),
  );
  const onDays = Array.from({ length: days.count }, (_, day) => new Traffic(days.day(day), traffic));
  const togglesTried = new Set<string>();
  for (let pass = 0, fruitless = 0; fruitless < MOST_FRUITLESS_PASSES && hasPricings(); pass++) {
    const keptBefore = descent.kept;
    // The terminals settle around a toggled hub differently on each day's freight, so each pass has new changes to try.
    const settling = pass === 0 ? new Traffic(model, traffic) : onDays[pass % days.count];
    const hubsInUse = new HubsInUse(settling, rules);
    for (let hub = 0; hub < model.hubCount && hasPricings(); hub++) {
      settling.assignAll(traffic);
      hubsInUse.toggle([hub]);
      const key = `${settling.outbound}/${settling.inbound}`;
      if (!togglesTried.has(key)) descent.attempt(() => traffic.assignAll(settling));
      togglesTried.add(key);
    }
    const open = moves.filter(
      ({ terminal, choice, triedAt }) => triedAt !== descent.kept && !sameChoice(choice, traffic.choiceOf(terminal)),
    );
    for (const day of onDays) day.assignAll(traffic);
    for (const move of open)
      move.expected ??= meanOf(onDays.map((day) => wholeTruckChange(day, move.terminal, move.choice)));
    for (const move of open.sort((first, second) => first.expected! - second.expected! || 0)) {
      if (!hasPricings()) break;
      move.expected = descent.attempt(() => traffic.assign(move.terminal, move.choice));
      move.triedAt = descent.kept;
    }
    fruitless = descent.kept > keptBefore ? 0 : fruitless + 1;
  }
  return traffic.assignment();
}

class Descent {
  readonly traffic: Traffic;
  /** The number of changes kept. */
  kept = 0;
  private totals: number[];
  private limits: Score;
  private planOverload: number;
  private astray = 0;
  private planningDay?: InstantPricing;
  /** For each change tried, how far apart its first two days were. */
  private readonly spreads: number[] = [];

  constructor(
    private readonly model: Model,
    private readonly rules: Rules,
    private readonly days: SearchDays,
    starts: readonly Assignment[],
    excusesFirst: boolean,
  ) {
    const priced = starts
      .filter((start, index) => starts.findIndex((other) => differences(start, other) === 0) === index)
      .map((start) => {
        const traffic = new Traffic(model, start);
        const totals = days.totals(model, start);
        return {
          ...scoreOf(traffic, rules),
          traffic,
          totals,
          overload: this.overloadInPlan(start),
          cost: meanOf(totals),
        };
      });
    const compare = excusesFirst ? excusing(priced[0].outside) : compareScores;
    const [best] = priced.toSorted(compare);
    if (best !== priced[0]) days.startAfresh();
    this.traffic = best.traffic;
    this.totals = best === priced[0] ? best.totals : days.totals(model, best.traffic.assignment());
    this.planOverload = best.overload;
    this.limits = this.limitsNow();
  }

  /** Keeps a change to the traffic if it pays or relieves a hub that is over capacity, and otherwise undoes it. Gives its mean change in the total. */
  attempt(change: () => void): number {
    const { traffic, days, model } = this;
    const before = traffic.assignment();
    change();
    const after = traffic.assignment();
    const limits = this.limitsNow();
    const moved = differences(before, after);
    const overload = once(() => this.overloadInPlan(after));
    const mayRun = moved > 0 && limits.blocked <= this.limits.blocked;
    const relieves = mayRun && this.planOverload > 0 && overload() < this.planOverload - NEGLIGIBLE;
    const isAllowed = mayRun && limits.outside <= this.limits.outside && compareScores(limits, this.limits) <= 0;
    const totals = relieves ? days.totals(model, after) : isAllowed ? this.totalsWhilePromising(after) : [Infinity];
    const mean = this.meanChange(totals);
    if (!relieves && !(mean < -NEGLIGIBLE && overload() <= this.planOverload)) {
      traffic.assignAll(before);
      return mean;
    }
    [this.totals, this.limits, this.planOverload] = [totals, limits, overload()];
    this.kept++;
    if ((this.astray += moved) >= MOST_TERMINALS_ASTRAY) {
      this.astray = 0;
      days.startAfresh();
      this.totals = days.totals(model, after);
    }
    return mean;
  }

  /** Stops at the day on which the change has cost more than the usual luck of the remaining days could make good. */
  private totalsWhilePromising(assignment: Assignment): number[] {
    const { days, spreads } = this;
    const luck = spreads.toSorted((first, second) => first - second)[spreads.length >> 1] ?? Infinity;
    const totals: number[] = [];
    do {
      totals.push(days.total(this.model, assignment, totals.length));
    } while (
      totals.length < days.count &&
      this.meanChange(totals) < luck * (1 / Math.sqrt(totals.length) - 1 / Math.sqrt(days.count))
    );
    const spread = Math.abs(totals[0] - this.totals[0] - (totals[1] - this.totals[1]));
    if (Number.isFinite(spread)) spreads.push(spread);
    return totals;
  }

  /** Not a number where closed lanes leave both sides without a plan. */
  private meanChange(totals: readonly number[]): number {
    return meanOf(totals.map((total, day) => total - this.totals[day]));
  }

  private limitsNow(): Score {
    return { ...scoreOf(this.traffic, this.rules), cost: 0 };
  }

  /** By what the planning day's instant plan sorts. */
  private overloadInPlan(assignment: Assignment): number {
    const { model, rules, planningDay } = this;
    if (!rules.keepsToCapacities) return 0;
    const { plan } = planningDay
      ? planningDay.after(model, assignment)
      : (this.planningDay = new InstantPricing(model, assignment)).start;
    return overloadOf(model, rules, plan().sorted);
  }
}
