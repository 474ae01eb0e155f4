import type { ServiceDetail } from '../engine/analysis/service';
import type { Contour } from '../engine/contour/contour';
import type { Plan } from '../engine/plan';
import type { ContourSubject } from '../state/results/contourQueries';
import type { Side } from '../state/results/sides';
import type { Workspace } from '../state/work/workspace';
import type { Format } from '../wording/numbers';
import type { Comparison } from './comparison';
import type { NamedStar } from './contourWords';
import type { ScenarioRow } from './scenarioRows';

/** All that a report is made from. The lists run in step with `sides`. */
export interface Facts {
  readonly workspace: Pick<Workspace, 'baseline' | 'synthetic'>;
  readonly format: Format;
  readonly date: Date;
  /** The scenario reported on. */
  readonly side: Side;
  /** The scenario compared with, if any, and then `side`. */
  readonly sides: readonly Side[];
  readonly comparison?: Comparison;
  /** From the scenario compared with, or else from the baseline. */
  readonly changes: readonly string[];
  readonly services: readonly ServiceDetail[];
  /** Plans at the same factors for each side, rising. Empty where the sweep is left out. */
  readonly sweeps: readonly (readonly Plan[])[];
  /** With the side whose network it was priced on. */
  readonly contour?: {
    readonly subject: ContourSubject;
    readonly contour: Contour;
    readonly stars: readonly NamedStar[];
    readonly on: Side;
  };
  /** Empty where the table of all scenarios is left out. */
  readonly scenarios: readonly ScenarioRow[];
}
