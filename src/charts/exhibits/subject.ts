import type { Network } from '../../engine/network/network';
import type { Format } from '../../wording/numbers';
import type { Exhibit } from '../chart';

/** What every exhibit is worded for. */
export interface Subject {
  readonly network: Network;
  readonly format: Format;
}

export function ratio(part: number, whole: number): number {
  return whole > 0 ? part / whole : 0;
}

/** Builds the exhibit where there is freight, and otherwise says that there is none. */
export function givenFreight(
  { network }: Subject,
  id: string,
  title: string,
  build: () => Omit<Exhibit, 'id' | 'title'>,
): Exhibit {
  return {
    id,
    title,
    ...(network.shipments.packages.length > 0 ? build() : { finding: 'The network has no freight.' }),
  };
}
