import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readNetwork } from '../src/cli/readNetwork';
import { freightOf } from '../src/engine/network/freight';
import { toTypedJson } from '../src/io/studio/typedJson';
import type { PackedSample } from '../src/state/work/samples';

/** Reads each sample's CSV files ahead of time, so that the studio opens on one without loading the importer. */
export async function packSamples(samples: string, folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(samples)) {
    const { network, history } = await readNetwork([join(samples, name)]);
    const { terminals, hubs, parameters, shipments, distances, laneTerms, promises, loadPlan, actuals } = network;
    const matrix = [...freightOf(shipments, terminals.length).matrix];
    const measures = { cube: shipments.cube, deviation: shipments.deviation };
    const tables = toTypedJson({ measures, history, distances, laneTerms, promises, loadPlan, actuals });
    const packed: PackedSample = { name, terminals, hubs, parameters, matrix, tables };
    writeFileSync(join(folder, `${name}.json`), JSON.stringify(packed));
  }
}
