import type { AssignmentMethod } from '../network/assignment';
import type { Plan } from '../plan/plan';

export type SolvedWith = Pick<Plan, 'parameters' | 'settings' | 'report'> & { readonly method: AssignmentMethod };

export interface UnlikeMethod {
  readonly what: string;
  readonly before: string;
  readonly after: string;
}

/** Of all the ways in which two sides can be unlike, only this is something that a carrier could decide to do. */
export const ASSIGNMENT_METHOD = 'assignment method';

const METHODS: Record<string, (solved: SolvedWith) => string> = {
  [ASSIGNMENT_METHOD]: ({ method }) => method,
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
