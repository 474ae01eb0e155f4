import { shipmentsFromMatrix, type Network, type Shipments } from '../../engine/network/network';
import type { Plan } from '../../engine/plan/plan';
import type { SavedPlan } from '../../io/studio/savedWork';
import { fromTypedJson } from '../../io/studio/typedJson';
import { BASELINE_ID, newWorkspace, type Workspace } from './workspace';

export const SAMPLES = {
  parcel: '361 terminals, 24 hubs',
  regional: 'LTL, with a load plan and books',
  national: 'very uneven freight',
  small: '25 terminals, 5 hubs',
  tiny: '9 terminals, 3 hubs',
};

export type SampleName = keyof typeof SAMPLES;

/** A newcomer sees this one first, so the build solves its plan. */
export const OPENING_SAMPLE: SampleName = 'parcel';

/** A sample as the build leaves it: read already, and a quarter of the size of its CSV files. */
export interface PackedSample extends Pick<Network, 'name' | 'terminals' | 'hubs' | 'parameters'> {
  readonly matrix: readonly number[];
  /** The rest of the network, with the `measures` of its shipments, as typed JSON: too slow a form for the matrix. */
  readonly tables: string;
  /** The baseline's finished plan, as typed JSON. */
  readonly plan?: string;
}

export function isSampleName(name: string | null): name is SampleName {
  return name !== null && Object.hasOwn(SAMPLES, name);
}

interface Sample {
  readonly workspace: Workspace;
  readonly plans: readonly SavedPlan[];
}

export function unpackSample({ matrix, tables, plan, ...network }: PackedSample): Sample {
  const { measures, ...rest } = fromTypedJson(tables) as Partial<Network> & { measures: Partial<Shipments> };
  const shipments = { ...shipmentsFromMatrix(matrix, network.terminals.length), ...measures };
  return {
    workspace: newWorkspace({ ...network, ...rest, shipments }, true),
    plans: plan ? [{ scenarioId: BASELINE_ID, plan: fromTypedJson(plan) as Plan }] : [],
  };
}

export async function fetchSample(name: SampleName): Promise<Sample> {
  const response = await fetch(`packed/${name}.json`);
  if (!response.ok) throw new Error(`the server answered ${response.status}.`);
  return unpackSample((await response.json()) as PackedSample);
}
