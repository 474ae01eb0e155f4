import type { AssignmentMethod } from '../assignment/assignment';
import type { Plan } from '../plan';

export type SolvedWith = Pick<Plan, 'parameters' | 'settings' | 'report'> & { readonly method: AssignmentMethod };

export interface UnlikeMethod {
  readonly what: string;
  readonly before: string;
  readonly after: string;
  /** A price or the volume, which is no choice of the carrier's, rather than a way of solving. */
  readonly isTerm?: boolean;
}

const METHODS: Record<string, (solved: SolvedWith) => string> = {
  'assignment method': ({ method }) => method,
  'load planning': ({ settings }) => settings.routing,
  'solver effort': ({ settings }) => settings.effort,
  'hubs solved together': ({ settings }) => String(settings.subNetworkHubs),
  'random seed': ({ settings }) => String(settings.seed),
  'model for empties': ({ parameters }) => parameters.empties,
  solve: ({ report }) => (report.cancelled ? 'stopped early' : report.faults.length > 0 ? 'with faults' : 'complete'),
};

/** The ways in which two plans were worked out differently. Each can move the cost with no change to the network. */
export function unlikeMethods(before: SolvedWith, after: SolvedWith): UnlikeMethod[] {
  return Object.entries(METHODS)
    .map(([what, read]) => ({ what, before: read(before), after: read(after) }))
    .filter((method) => method.before !== method.after);
}
