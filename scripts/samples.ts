import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readNetwork } from '../src/cli/readNetwork';
import { freightOf } from '../src/engine/network/freight';
import { buildModel } from '../src/engine/network/model';
import { assignScenario } from '../src/engine/scenario/assignScenario';
import { NO_EDITS } from '../src/engine/scenario/scenario';
import { solveHere } from '../src/engine/testing/solving';
import { toTypedJson } from '../src/io/studio/typedJson';
import { OPENING_SAMPLE, type PackedSample } from '../src/state/work/samples';

/** The sample in this folder, if asked with the plan that the studio would solve for it. */
export async function packSample(folder: string, withPlan: boolean): Promise<PackedSample> {
  const { network, history } = await readNetwork([folder]);
  const { terminals, hubs, parameters, shipments, distances, laneTerms, promises, loadPlan, actuals } = network;
  const matrix = [...freightOf(shipments, terminals.length).matrix];
  const measures = { cube: shipments.cube, deviation: shipments.deviation };
  const tables = toTypedJson({ measures, history, distances, laneTerms, promises, loadPlan, actuals });
  const packed = { name: basename(folder), terminals, hubs, parameters, matrix, tables };
  if (!withPlan) return packed;
  const assignment = assignScenario(buildModel(network), NO_EDITS);
  return { ...packed, plan: toTypedJson(await solveHere(network, { assignment, settings: NO_EDITS.routing })) };
}

/** Reads each sample's CSV files ahead of time, so that the studio opens on one without loading the importer. */
export async function packSamples(samples: string, folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(samples)) {
    const packed = await packSample(join(samples, name), name === OPENING_SAMPLE);
    writeFileSync(join(folder, `${name}.json`), JSON.stringify(packed));
  }
}
