import type { Assignment } from '../../engine/network/assignment';
import type { Network } from '../../engine/network/network';
import type { DirectLoadFactor } from '../../engine/network/parameters';
import { withLayout } from '../../engine/scenario/edits';
import { layoutKey, planKey, variantKey } from '../../engine/scenario/keys';
import type { Scenario } from '../../engine/scenario/scenario';
import { networkOf } from './workspace';

/** A scenario at one direct-load factor: the question that a plan answers. */
export interface Study {
  readonly baseline: Network;
  readonly scenario: Scenario;
  /** The scenario applied, with `factor` among its parameters. */
  readonly network: Network;
  readonly factor: DirectLoadFactor;
  /** Shared by studies with one assignment and network cost. */
  readonly layoutKey: string;
  /** Shared by studies with the same routing settings and model for empties. */
  readonly variantKey: string;
  /** Shared by studies with one plan. It is the same after a reload. */
  readonly key: string;
}

const studies = new WeakMap<Network, Map<DirectLoadFactor, Study>>();

/** The same arguments give the same object. Without a factor it is the scenario's own. */
export function studyOf(baseline: Network, scenario: Scenario, atFactor?: DirectLoadFactor): Study {
  const applied = networkOf(baseline, scenario);
  const factor = atFactor ?? applied.parameters.direct_load_factor;
  const byFactor = studies.get(applied) ?? new Map<DirectLoadFactor, Study>();
  let study = byFactor.get(factor);
  if (!study) {
    const network = { ...applied, parameters: { ...applied.parameters, direct_load_factor: factor } };
    const keys = { layoutKey: layoutKey(network, scenario), variantKey: variantKey(network, scenario.routing) };
    study = { baseline, scenario, network, factor, ...keys, key: planKey(network, scenario) };
    studies.set(applied, byFactor.set(factor, study));
  }
  return study;
}

/** The study as it would be with these hubs and this assignment applied. */
export function studyWithLayout(
  { baseline, scenario, factor }: Study,
  network: Network,
  assignment: Assignment,
): Study {
  return studyOf(baseline, withLayout(scenario, baseline, network, assignment), factor);
}
