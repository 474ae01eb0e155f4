import { studio, useDrag, usePreview } from '../state/page';
import { sideOf } from '../state/results/sides';
import { activeScenario } from '../state/work/workspace';
import { formatFactor, type Format } from '../wording/numbers';
import { brief } from '../wording/text';
import { measuredComparison, type Comparison } from './comparison';
import { assumptionsWarning, capacityWarning, scenarioFinding, unlikeWarning } from './findings';
import { comparisonFigures, networkFigure, scenarioFigures, type KeyFigure } from './keyFigures';
import { fileNameOf } from './titles';
import { comparisonFinding } from './verdict';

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
    warning: capacityWarning(after) ?? assumptionsWarning(comparison) ?? unlikeWarning(comparison),
    figures: comparisonFigures(comparison, format),
    fileName: fileNameOf(after.network.name, after.name, 'against', before.name),
  };
}

/** Of the active scenario at the factor shown: against the baseline, where that has its plan. */
export async function activeWords(format: Format): Promise<Words> {
  const workspace = studio.work.workspace;
  const [first] = workspace.scenarios;
  const active = activeScenario(workspace);
  const { study, network, plan } = studio.results.current;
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

  const side = await sideOf(studio.queries, active.name, study, plan);
  const baselineStudy = studio.queries.baseline;
  const baselinePlan = study === baselineStudy || plan.report.cancelled ? undefined : studio.plans.plan(baselineStudy);
  if (baselinePlan) {
    const words = comparisonWords(
      await measuredComparison(
        studio.queries,
        await sideOf(studio.queries, first.name, baselineStudy, baselinePlan),
        side,
      ),
      format,
    );
    return { ...words, subject: `${words.subject} · ${factor}`, fileName: named.fileName };
  }
  const warning = plan.report.cancelled
    ? 'The solver was stopped early: a cheaper plan may exist.'
    : capacityWarning(side);
  return { ...named, title: scenarioFinding(side, format), warning, figures: scenarioFigures(side, format) };
}
