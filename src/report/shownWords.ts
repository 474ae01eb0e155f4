import { useDrag } from '../state/drag';
import { formatFactor, type Format } from '../state/format';
import { usePreview } from '../state/preview';
import { cachedPlan } from '../state/resultCache';
import { currentResults } from '../state/results';
import { sideOf } from '../state/sides';
import { studyOf } from '../state/study';
import { activeScenario, currentWorkspace } from '../state/workspace';
import { compare, type Comparison } from './comparison';
import { fileNameOf } from './fileName';
import { comparisonFinding, scenarioFinding, unlikeWarning } from './findings';
import { comparisonFigures, networkFigure, scenarioFigures, type KeyFigure } from './keyFigures';
import { brief } from './wording';

/** What is said of a map, in a picture or a presentation. */
export interface Words {
  readonly title: string;
  readonly subject: string;
  /** Why the figures may mislead. */
  readonly warning?: string;
  readonly figures: readonly KeyFigure[];
  readonly fileName: string;
  /** The figures are changes from another scenario, and only this title says which. */
  readonly isComparison?: true;
}

export function comparisonWords(comparison: Comparison, format: Format): Words {
  const { before, after } = comparison;
  return {
    title: comparisonFinding(comparison, format),
    subject: `${brief(after.name)} against ${brief(before.name)}`,
    isComparison: true,
    warning: unlikeWarning(comparison),
    figures: comparisonFigures(comparison, format),
    fileName: fileNameOf(after.network.name, after.name, 'against', before.name),
  };
}

/** Of the active scenario as it is shown: against the baseline, where that has its plan. */
export async function activeWords(format: Format): Promise<Words> {
  const workspace = currentWorkspace();
  const [first] = workspace.scenarios;
  const active = activeScenario(workspace);
  const { study, network, plan } = currentResults();
  const { preview } = usePreview.getState();
  const factor = `direct-load factor ${formatFactor(study.factor)}`;
  const named = { subject: `${brief(active.name)} · ${factor}`, fileName: fileNameOf(network.name, active.name) };
  if (preview)
    return {
      ...named,
      title: `Preview: ${preview.title}`,
      warning: preview.detail,
      figures: [networkFigure(preview.network)],
    };
  if (!plan || useDrag.getState().drag) {
    const warning =
      network.hubs.length > 0 ? 'Provisional: the load plan was not finished, so no cost is given.' : undefined;
    return { ...named, title: active.name, warning, figures: [networkFigure(network)] };
  }

  const side = await sideOf(active.name, study, plan);
  const baselineStudy = studyOf(workspace.baseline, first.scenario);
  const baselinePlan = active === first ? undefined : cachedPlan(baselineStudy);
  if (baselinePlan) {
    const words = comparisonWords(compare(await sideOf(first.name, baselineStudy, baselinePlan), side), format);
    return { ...words, subject: `${words.subject} · ${factor}`, fileName: named.fileName };
  }
  const warning = plan.report.cancelled ? 'The solver was stopped early: a cheaper plan may exist.' : undefined;
  return { ...named, title: scenarioFinding(side, format), warning, figures: scenarioFigures(side, format) };
}
