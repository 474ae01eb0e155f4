import { milesBetween, type Model } from '../network/model';
import type { LoadPlan } from '../routing/loadPlan';
import { promiseBand } from './transit';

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
  /** Direct trailers by the promise's distance bands, from where each is loaded to where it is opened. */
  readonly directByBand: ReadonlyMap<number, number>;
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
  const directByBand = new Map<number, number>();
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
    const miles = milesBetween(model, from, to);
    const band = promiseBand(model.parameters, miles);
    directByBand.set(band, (directByBand.get(band) ?? 0) + trailers);
    directMiles += trailers * miles;
  }
  return { ...kinds, directByBand, meanDirectMiles: directMiles / Math.max(1, kinds.direct.trailers) };
}

/** The share of these trailers' room that is taken; nothing where there are none. */
export function fillOf({ trailers, packages }: Carried, trailerCapacity: number): number | undefined {
  return trailers > 0 ? packages / (trailers * trailerCapacity) : undefined;
}
