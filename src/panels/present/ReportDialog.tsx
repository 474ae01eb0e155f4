import type { ReportOrder } from '../../report/gatherFacts';
import { makeReport } from '../../report/makeReport';
import type { DrawnReport } from '../../report/page/page';
import { PrintView } from '../../report/print/PrintView';
import { saveSlides } from '../../report/slides/saveSlides';
import { planningOf } from '../../state/gestures/tableEdits';
import { studio, usePanels, useView, useWorkspace } from '../../state/page';
import { isAbort } from '../../state/view/notices';
import { comparedScenarios, type ReportKind } from '../../state/view/panels';
import { studyOf } from '../../state/work/study';
import { activeScenario, BASELINE_ID, networkOf, type Workspace } from '../../state/work/workspace';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Checkbox, Field, Select } from '../../ui/fields';
import { Callout } from '../../ui/layout';
import { Progress } from '../../ui/Progress';
import { messageOf } from '../../wording/text';
import { useEffect, useRef, useState, type ReactElement } from 'react';

const NOTHING = '';
const PART_LABELS: Record<keyof ReportOrder['parts'], string> = {
  changes: 'The best changes to the standing plan',
  contour: 'The iso-cost contour',
  sweep: 'The direct-load factor sweep, which takes the longest',
  service: 'The cost of service, at several prices of lateness',
  scenarios: 'The table of all scenarios',
};

/** What the planner is looking at: the comparison, or else the active scenario against the baseline. */
function firstChoice(workspace: Workspace): { id: string; againstId: string } {
  const pair = useView.getState().tab === 'compare' && comparedScenarios(workspace, usePanels.getState());
  if (pair) return { id: pair[1].id, againstId: pair[0].id };
  const { id } = activeScenario(workspace);
  return { id, againstId: id === BASELINE_ID ? NOTHING : BASELINE_ID };
}

export default function ReportDialog({
  kind,
  onClose,
}: {
  readonly kind: ReportKind;
  readonly onClose: () => void;
}): ReactElement {
  const workspace = useWorkspace();
  const [{ id, againstId }, choose] = useState(() => firstChoice(workspace));
  const [parts, setParts] = useState(() => ({
    changes: true,
    contour: true,
    sweep: true,
    service: workspace.scenarios.some(
      (named) => named.id === id && networkOf(workspace.baseline, named.scenario).parameters.late_cost > 0,
    ),
    scenarios: workspace.scenarios.length > 2,
  }));
  const [progress, setProgress] = useState<{ label: string; done?: number }>();
  const [fault, setFault] = useState<string>();
  const [toPrint, setToPrint] = useState<DrawnReport>();
  const work = useRef<AbortController>(undefined);
  useEffect(() => () => work.current?.abort(), []);

  const scenario = workspace.scenarios.find((named) => named.id === id) ?? workspace.scenarios[0];
  const others = workspace.scenarios.filter((named) => named !== scenario);
  const against = others.find((named) => named.id === againstId); // A table that is priced as it stands is the same at every factor and price.
  const isAsItStands = planningOf(studyOf(workspace.baseline, scenario.scenario)) === 'table';
  const isLasting = !scenario.scenario.outage && !against?.scenario.outage;
  const isOffered = {
    changes: isAsItStands && isLasting,
    contour: isLasting,
    sweep: !isAsItStands,
    service: !isAsItStands,
    scenarios: others.length > 0,
  };
  const offered = (Object.keys(PART_LABELS) as (keyof typeof PART_LABELS)[]).filter((part) => isOffered[part]);

  const make = async (): Promise<void> => {
    const { signal } = (work.current = new AbortController());
    setFault(undefined);
    try {
      const onProgress = (label: string, done?: number): void => void (signal.aborted || setProgress({ label, done }));
      const wanted = { ...parts, ...Object.fromEntries(Object.entries(isOffered).filter(([, is]) => !is)) };
      const report = await makeReport({ workspace, scenario, against, parts: wanted }, { signal, onProgress });
      if (kind === 'print') return setToPrint(report);
      onProgress('Writing the deck', 1);
      await saveSlides(report, workspace.baseline.parameters, signal);
      studio.notices.show(`The deck is saved as ${report.fileName}.pptx.`);
      onClose();
    } catch (error) {
      if (signal.aborted || isAbort(error)) return;
      setFault(messageOf(error));
      setProgress(undefined);
    }
  };
  const cancel = (): void => {
    work.current?.abort();
    setProgress(undefined);
  };
  if (toPrint) return <PrintView report={toPrint} onClose={onClose} />;

  const choicesOf = (scenarios: Workspace['scenarios']): { value: string; label: string }[] =>
    scenarios.map((named) => ({ value: named.id, label: named.name }));
  return (
    <Dialog
      title={kind === 'slides' ? 'PowerPoint deck' : 'Print or PDF'}
      description="A summary, maps, costs, service and assumptions, each page titled with its finding."
      onClose={onClose}
      footer={
        <>
          <div className="min-w-0 flex-auto">{progress && <Progress {...progress} />}</div>
          <Button variant={progress ? 'plain' : 'primary'} onClick={progress ? cancel : () => void make()}>
            {progress ? 'Cancel' : kind === 'slides' ? 'Make the deck' : 'Make the pages'}
          </Button>
        </>
      }
    >
      <fieldset disabled={!!progress} className="flex min-w-0 flex-col gap-2">
        <div className="mb-1 grid grid-cols-2 gap-3">
          <Field label="Scenario">
            <Select
              value={scenario.id}
              choices={choicesOf(workspace.scenarios)}
              onChange={(chosen) => choose({ id: chosen, againstId })}
            />
          </Field>
          <Field label="Compared with">
            <Select
              value={against?.id ?? NOTHING}
              choices={[{ value: NOTHING, label: 'Nothing' }, ...choicesOf(others)]}
              onChange={(chosen) => choose({ id, againstId: chosen })}
            />
          </Field>
        </div>
        <p className="text-xs font-medium text-muted">Also include</p>
        {offered.map((part) => (
          <Checkbox key={part} checked={parts[part]} onChange={(checked) => setParts({ ...parts, [part]: checked })}>
            {PART_LABELS[part]}
          </Checkbox>
        ))}
      </fieldset>
      {fault && <Callout tone="error">The report could not be made: {fault}</Callout>}
    </Dialog>
  );
}
