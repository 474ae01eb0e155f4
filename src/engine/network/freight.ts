import type { Shipments } from './network';

/** The shipments laid out for look-up. */
export interface Freight {
  /** Packages from terminal i to terminal j, at `i * terminalCount + j`. */
  readonly matrix: Int32Array;
  readonly sent: Float64Array;
  readonly received: Float64Array;
  readonly packages: number;
  readonly cube: number;
}

const laidOut = new WeakMap<Shipments, Freight>();

/** Worked out once for each `Shipments` object. */
export function freightOf(shipments: Shipments, terminalCount: number): Freight {
  const known = laidOut.get(shipments);
  if (known?.sent.length === terminalCount) return known;
  const matrix = new Int32Array(terminalCount * terminalCount);
  const sent = new Float64Array(terminalCount);
  const received = new Float64Array(terminalCount);
  let total = 0;
  for (let shipment = 0; shipment < shipments.packages.length; shipment++) {
    const origin = shipments.origin[shipment];
    const destination = shipments.destination[shipment];
    const packages = shipments.packages[shipment];
    matrix[origin * terminalCount + destination] = packages;
    sent[origin] += packages;
    received[destination] += packages;
    total += packages;
  }
  const freight = {
    matrix,
    sent,
    received,
    packages: total,
    cube: shipments.cube?.reduce((sum, cube) => sum + cube, 0) ?? 0,
  };
  laidOut.set(shipments, freight);
  return freight;
}
