import { milesBetween, type Model } from '../network/model';
import { distanceBand } from '../network/promises';
import { runningLoads, type LoadPlan } from '../plan/loadPlan';
import { kindOfLoad, type LoadKind } from './findLoads';

export interface Carried {
  readonly trailers: number;
  readonly packages: number;
}

export interface TrailerUse {
  readonly terminalToHub: Carried;
  readonly hubToTerminal: Carried;
  readonly terminalToTerminal: Carried;
  /** The three kinds above, together. */
  readonly direct: Carried;
  readonly default: Carried;
  /** For each direct load: the miles from where it is loaded to where it is opened, and its trailers. */
  readonly directLoads: { readonly miles: Float64Array; readonly trailers: Int32Array };
  readonly meanDirectMiles: number;
}

/** A trailer counts once for each load, however many lanes it travels. */
export function trailerUse(model: Model, { loads }: LoadPlan): TrailerUse {
  const carried = (wanted: (kind: LoadKind) => boolean): Carried => {
    const sum = { trailers: 0, packages: 0 };
    for (const load of runningLoads(loads)) {
      if (!wanted(kindOfLoad(loads, load, model.terminalCount))) continue;
      sum.trailers += loads.trailers[load];
      sum.packages += loads.packages[load];
    }
    return sum;
  };
  const direct = carried((kind) => kind !== 'default');
  const trailers = loads.trailers.slice(0, loads.directCount);
  const miles = Float64Array.from(trailers, (_, load) => milesBetween(model, loads.from[load], loads.to[load]));
  return {
    terminalToHub: carried((kind) => kind === 'terminal-to-hub'),
    hubToTerminal: carried((kind) => kind === 'hub-to-terminal'),
    terminalToTerminal: carried((kind) => kind === 'terminal-to-terminal'),
    direct,
    default: carried((kind) => kind === 'default'),
    directLoads: { miles, trailers },
    meanDirectMiles: miles.reduce((sum, each, load) => sum + trailers[load] * each, 0) / Math.max(1, direct.trailers),
  };
}

/** The share of these trailers' room that is taken; nothing where there are none. */
export function fillOf({ trailers, packages }: Carried, trailerCapacity: number): number | undefined {
  return trailers > 0 ? packages / (trailers * trailerCapacity) : undefined;
}

/** Direct trailers in bands of equal width. A band includes its upper end, and the last one has none. */
export function directTrailersByDistance({ directLoads }: TrailerUse, bandMiles: number, bands: number): number[] {
  const counts = Array.from({ length: bands }, () => 0);
  directLoads.miles.forEach((miles, load) => {
    counts[Math.min(bands - 1, distanceBand(miles, bandMiles))] += directLoads.trailers[load];
  });
  return counts;
}
