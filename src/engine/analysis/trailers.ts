import { milesBetween, type Model } from '../network/model';
import type { LoadPlan } from '../routing/loadPlan';
import { distanceBand } from './transit';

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
  const nothing = (): { trailers: number; packages: number } => ({ trailers: 0, packages: 0 });
  const kinds = {
    terminalToHub: nothing(),
    hubToTerminal: nothing(),
    terminalToTerminal: nothing(),
    direct: nothing(),
    default: nothing(),
  };
  const directLoads = {
    miles: new Float64Array(loads.directCount),
    trailers: loads.trailers.slice(0, loads.directCount),
  };
  let directMiles = 0;
  for (let load = 0; load < loads.count; load++) {
    const [from, to, trailers] = [loads.from[load], loads.to[load], loads.trailers[load]];
    const count = (kind: keyof typeof kinds): void => {
      kinds[kind].trailers += trailers;
      kinds[kind].packages += loads.packages[load];
    };
    if (load >= loads.directCount) {
      count('default');
      continue;
    }
    count('direct');
    count(
      from >= model.terminalCount
        ? 'hubToTerminal'
        : to >= model.terminalCount
          ? 'terminalToHub'
          : 'terminalToTerminal',
    );
    directLoads.miles[load] = milesBetween(model, from, to);
    directMiles += trailers * directLoads.miles[load];
  }
  return { ...kinds, directLoads, meanDirectMiles: directMiles / Math.max(1, kinds.direct.trailers) };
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
