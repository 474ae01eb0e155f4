import { shipmentsFromMatrix, type Network } from '../../engine/network/network';
import { newWorkspace, type Workspace } from './workspace';

export const SAMPLES = {
  national: '361 terminals, 24 hubs',
  small: '25 terminals, 5 hubs',
  tiny: '9 terminals, 3 hubs',
};

export type SampleName = keyof typeof SAMPLES;

/** A sample as the build leaves it: read already, and a quarter of the size of its CSV files. */
export interface PackedSample extends Omit<Network, 'shipments' | 'distances'> {
  readonly matrix: readonly number[];
}

export function isSampleName(name: string | null): name is SampleName {
  return name !== null && Object.hasOwn(SAMPLES, name);
}

export async function sampleWorkspace(name: SampleName): Promise<Workspace> {
  const response = await fetch(`packed/${name}.json`);
  if (!response.ok) throw new Error(`the server answered ${response.status}.`);
  const { matrix, ...network } = (await response.json()) as PackedSample;
  return newWorkspace({ ...network, shipments: shipmentsFromMatrix(matrix, network.terminals.length) }, true);
}
