import type { LoadKind } from '../../engine/analysis/findLoads';
import type { PlanWarnings } from '../../engine/analysis/planWarnings';
import type { ParameterName } from '../../engine/network/parameters';
import type { Correction } from '../../io/corrections';
import type { Problem } from '../../io/previewImport';
import { activeScenario, type NamedScenario, type Workspace } from '../work/workspace';
import { readPreference } from './preferences';

export type DataDialog =
  | 'export'
  | 'saved'
  | 'terminals'
  | 'hubs'
  | 'lane-terms'
  | 'promises'
  | 'rename-scenario'
  | 'make-baseline'
  | 'figures'
  | 'find';
export type Question = 'growth' | 'customer' | 'capacity' | 'outage';
export type MethodPage = 'Load plan' | 'Hub pairs' | 'Empties' | 'Studies';
export type ReportKind = 'slides' | 'print';

export type WarningKind = keyof PlanWarnings | 'outsideLimits' | 'overCube';

export interface LoadFilter {
  readonly text: string;
  readonly kind: LoadKind | 'all' | 'direct' | 'relayed';
}

/** The planner's place in each panel, which outlives a visit to another tab, and the dialog that is open. */
export interface Panels {
  readonly hubsPage: 'assign' | 'one-hub' | 'many-hubs';
  readonly methodPage: MethodPage;
  readonly loadFilter: LoadFilter;
  readonly warning?: WarningKind;
  /** The one that is open on the Overview. */
  readonly question?: Question;
  /** Freight on its way into the scenario: still being read, unless it has a problem. */
  readonly freightFiles?: {
    readonly files: readonly File[];
    readonly corrections: readonly Correction[];
    readonly problem?: Problem;
  };
  /** How many changes to a standing plan are listed, once the planner has asked for them. */
  readonly changeCount?: number;
  /** The view open under Freight, by its name. */
  readonly freightView?: string;
  /** The same for the studies under Method. */
  readonly studyView?: string;
  /** The scenarios chosen under Compare. They lapse when another scenario becomes the active one. */
  readonly beforeId?: string;
  readonly afterId?: string;
  readonly comparedMaps: 'side-by-side' | 'difference' | 'service';
  /** The parameter that the planner has looked up, until its field has taken the focus. */
  readonly parameter?: ParameterName;
  readonly dialog?: DataDialog;
  /** What is typed in Find. It is kept here because typing may start before that dialog has loaded. */
  readonly findText?: string;
  /** The report that the planner is ordering. */
  readonly ordering?: ReportKind;
  readonly takingPicture?: boolean;
  /** The step on show, if the guide is open. */
  readonly guideStep?: number;
}

export const firstPanels = (): Panels => ({
  hubsPage: 'assign',
  methodPage: 'Load plan',
  loadFilter: { text: '', kind: 'all' },
  comparedMaps: 'side-by-side',
  guideStep: readPreference('guide') ? undefined : 0,
});

/** Unless others are chosen: from the baseline to the active scenario, or to the newest while the baseline is active. */
export function comparedScenarios(
  workspace: Workspace,
  { beforeId, afterId }: Panels,
): [before: NamedScenario, after: NamedScenario] | undefined {
  const { scenarios } = workspace;
  const active = activeScenario(workspace);
  const after = scenarios.find(({ id }) => id === afterId) ?? (active === scenarios[0] ? scenarios.at(-1)! : active);
  const others = scenarios.filter((named) => named !== after);
  const before = others.find(({ id }) => id === beforeId) ?? others.at(0);
  return before && [before, after];
}
