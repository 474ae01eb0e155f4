import type { Command } from '../command';
import { READ_FLAGS, readNetwork } from '../readNetwork';

export const inspect: Command = {
  usage: 'inspect NETWORK',
  summary: 'Prints what was read, as JSON.',
  flags: READ_FLAGS,
  async run(operands, values) {
    const { network, days, notes } = await readNetwork(operands, values);
    const { terminals, hubs, shipments, distances, parameters } = network;
    const read = {
      terminals: terminals.length,
      hubs: hubs.length,
      shipments: shipments.packages.length,
      packages: shipments.packages.reduce((sum, packages) => sum + packages, 0),
      days,
      distances: distances?.miles.filter((miles) => !Number.isNaN(miles)).length ?? 0,
      units: { distance: parameters.distance_unit, currency: parameters.currency, freight: parameters.freight_unit },
      notes,
    };
    console.log(JSON.stringify(read, null, 2));
  },
};
