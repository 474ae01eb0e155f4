// Transit days by pair of terminals, and who gets slower or faster from one plan to another.
import { clockOf, daysOver } from '../network/clock';
import type { Model } from '../network/model';
import { isStanding } from '../network/usedParameters';
import type { LoadPlan } from '../plan/loadPlan';
import { forEachRoute } from '../plan/routes';
import { transitTimer, usualHours } from '../plan/transit';
import { StandingLoads } from '../standing/standingLoads';

interface Part {
  readonly days: number;
  packages: number;
}

/** The days that each shipment of a plan takes. A pair is `origin * terminalCount + destination`. */
export class ShipmentDays {
  /** 0 for a pair with no freight. */
  readonly slowest: Uint16Array;
  /** Only the shipments whose packages take different days, the fastest first. */
  private readonly split = new Map<number, Part[]>();

  constructor(
    readonly model: Model,
    plan: LoadPlan,
  ) {
    const { terminalCount } = model;
    const time = transitTimer(model, plan.loads);
    const soFar = new Int32Array(terminalCount ** 2);
    this.slowest = new Uint16Array(soFar.length);
    forEachRoute(model.network, plan, (origin, destination, packages, chain) => {
      const pair = origin * terminalCount + destination;
      const [{ days }, earlier] = [time(chain), this.slowest[pair]];
      if (earlier > 0 && (earlier !== days || this.split.has(pair))) {
        const parts = this.split.get(pair) ?? [{ days: earlier, packages: soFar[pair] }];
        const alike = parts.find((part) => part.days === days);
        if (alike) alike.packages += packages;
        else parts.push({ days, packages });
        this.split.set(
          pair,
          parts.toSorted((one, other) => one.days - other.days),
        );
      }
      soFar[pair] += packages;
      this.slowest[pair] = Math.max(earlier, days);
    });
  }

  isSplit(pair: number): boolean {
    return this.split.has(pair);
  }

  /** The fastest first. */
  partsOf(pair: number): readonly Readonly<Part>[] {
    return this.split.get(pair) ?? [{ days: this.slowest[pair], packages: this.model.freight.matrix[pair] }];
  }
}

/**
 * The days between all terminals: of the slowest package, or where there is no freight, by a standing plan's table or
 * else by way of the two ends' hubs.
 */
export function daysBetweenTerminals(model: Model, plan: LoadPlan): Uint16Array {
  const { terminalCount } = model;
  const [hoursFor, hoursOf] = [clockOf(model.network), usualHours(model, plan.assignment)];
  const table = isStanding(model) ? new StandingLoads(model, plan.assignment) : undefined;
  return new ShipmentDays(model, plan).slowest.map((days, pair) => {
    const [from, to] = [Math.floor(pair / terminalCount), pair % terminalCount];
    if (days > 0 || from === to) return days;
    return table ? table.transit(from, to).days : 1 + daysOver(hoursOf(from, to), hoursFor(from, to, 1));
  });
}

/** Packages of one shipment whose days change. The terminals are indexes into the later network. */
export interface DayChange {
  readonly origin: number;
  readonly destination: number;
  readonly packages: number;
  readonly daysBefore: number;
  readonly daysAfter: number;
}

/**
 * Visits the freight whose days change, matching a shipment's packages fastest to fastest. Where its size differs, they
 * are matched by their shares and counted as they are afterwards. A shipment on one side only has no change.
 */
function forEachDayChange(before: ShipmentDays, after: ShipmentDays, visit: (change: DayChange) => void): void {
  const { terminals, shipments } = after.model.network;
  const indexOf = new Map(before.model.network.terminals.map(({ id }, terminal) => [id, terminal]));
  const earlier = terminals.map(({ id }) => indexOf.get(id) ?? -1);
  shipments.packages.forEach((size, shipment) => {
    const [origin, destination] = [shipments.origin[shipment], shipments.destination[shipment]];
    if (earlier[origin] < 0 || earlier[destination] < 0) return;
    const was = earlier[origin] * before.model.terminalCount + earlier[destination];
    const now = origin * terminals.length + destination;
    const isAlike = before.slowest[was] === after.slowest[now] && !before.isSplit(was) && !after.isSplit(now);
    if (isAlike || before.slowest[was] === 0) return;
    let counted = 0;
    let start = 0;
    for (const { days: daysBefore, packages: part } of before.partsOf(was)) {
      counted += part;
      const end = Math.round((size * counted) / before.model.freight.matrix[was]);
      let place = 0;
      for (const { days: daysAfter, packages: otherPart } of after.partsOf(now)) {
        const packages = Math.min(end, place + otherPart) - Math.max(start, place);
        if (packages > 0 && daysBefore !== daysAfter) visit({ origin, destination, packages, daysBefore, daysAfter });
        place += otherPart;
      }
      start = end;
    }
  });
}

/** Shares of all the freight. */
export interface SlowerAndFaster {
  readonly slower: number;
  readonly faster: number;
}

export function slowerAndFaster(before: ShipmentDays, after: ShipmentDays): SlowerAndFaster {
  const shares = { slower: 0, faster: 0 };
  forEachDayChange(before, after, ({ packages, daysBefore, daysAfter }) => {
    shares[daysAfter > daysBefore ? 'slower' : 'faster'] += packages / after.model.freight.packages;
  });
  return shares;
}

export interface ChangedFreight {
  /** The most freight first. */
  readonly changes: readonly DayChange[];
  readonly packages: number;
  readonly pairs: number;
  /** The packages that take one day on just one of the two sides. */
  readonly nextDay: number;
}

export interface ServiceChanges {
  readonly slower: ChangedFreight;
  readonly faster: ChangedFreight;
  /** All the freight afterwards. */
  readonly packages: number;
}

export function serviceChanges(before: ShipmentDays, after: ShipmentDays): ServiceChanges {
  const [slower, faster]: DayChange[][] = [[], []];
  forEachDayChange(before, after, (change) => (change.daysAfter > change.daysBefore ? slower : faster).push(change));
  const sum = (changes: readonly DayChange[]): number => changes.reduce((total, { packages }) => total + packages, 0);
  const summed = (changes: readonly DayChange[]): ChangedFreight => ({
    changes: changes.toSorted((one, other) => other.packages - one.packages),
    packages: sum(changes),
    pairs: new Set(changes.map(({ origin, destination }) => origin * after.model.terminalCount + destination)).size,
    nextDay: sum(changes.filter(({ daysBefore, daysAfter }) => daysBefore === 1 || daysAfter === 1)),
  });
  return { slower: summed(slower), faster: summed(faster), packages: after.model.freight.packages };
}
