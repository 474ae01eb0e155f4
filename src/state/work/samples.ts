import { shipmentsFromMatrix, type Network, type Shipments } from '../../engine/network/network';
import { fromTypedJson } from '../../io/studio/typedJson';
import { newWorkspace, type Workspace } from './workspace';

export const SAMPLES = {
  national: '361 terminals, 24 hubs',
  small: '25 terminals, 5 hubs',
  tiny: '9 terminals, 3 hubs',
};

export type SampleName = keyof typeof SAMPLES;

/** A sample as the build leaves it: read already, and a quarter of the size of its CSV files. */
export interface PackedSample extends Pick<Network, 'name' | 'terminals' | 'hubs' | 'parameters'> {
  readonly matrix: readonly number[];
  /** The rest of the network, with the `measures` of its shipments, as typed JSON: too slow a form for the matrix. */
  readonly tables: string;
}

export function isSampleName(name: string | null): name is SampleName {
  return name !== null && Object.hasOwn(SAMPLES, name);
}

export async function sampleWorkspace(name: SampleName): Promise<Workspace> {
  const response = await fetch(`packed/${name}.json`);
  if (!response.ok) throw new Error(`the server answered ${response.status}.`);
  const { matrix, tables, ...network } = (await response.json()) as PackedSample;
  const { measures, ...rest } = fromTypedJson(tables) as Partial<Network> & { measures: Partial<Shipments> };
  const shipments = { ...shipmentsFromMatrix(matrix, network.terminals.length), ...measures };
  return newWorkspace({ ...network, ...rest, shipments }, true);
}
