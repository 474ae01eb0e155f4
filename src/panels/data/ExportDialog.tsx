import { asPlannedForExport } from '../../engine/standing/instructions';
import type { ExportFormat } from '../../io/export/exportFile';
import { studio, useResults, useWorkspace } from '../../state/page';
import { downloadExport } from '../../state/saving/exports';
import { isAbort } from '../../state/view/notices';
import { figuresNotGiven } from '../../state/work/placeholders';
import { activeScenario, BASELINE_ID } from '../../state/work/workspace';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Checkbox } from '../../ui/fields';
import { Callout } from '../../ui/layout';
import { Progress } from '../../ui/Progress';
import { messageOf } from '../../wording/text';
import { closeDataDialog } from './dataDialogs';
import { useEffect, useState, type ReactElement } from 'react';

const FORMATS: Record<ExportFormat, readonly [title: string, detail: string]> = {
  xlsx: ['Excel workbook', 'A sheet for each table. It opens here again, and is a template for your own data.'],
  zip: ['CSV files', 'The same tables, in one zip archive.'],
  csv: ['Standing load plan', 'The table with your edits, as a CSV file in the form that it came in.'],
  geojson: ['Lanes as GeoJSON', 'Each lane with its trucks and trailers, for a GIS.'],
};

const TITLES: Partial<Record<ExportFormat, string>> = { geojson: 'lanes', csv: 'load plan' };

export default function ExportDialog(): ReactElement {
  const workspace = useWorkspace();
  const { id, name, scenario } = activeScenario(workspace);
  const network = useResults((results) => results.network);
  const assignment = useResults((results) => results.assignment);
  const plan = useResults((results) => results.plan);
  const [format, setFormat] = useState<ExportFormat>('xlsx');
  const [withPlan, setWithPlan] = useState(true);
  const [asCurrent, setAsCurrent] = useState(!!(scenario.assignment ?? scenario.method ?? scenario.pins[0]));
  const [running, setRunning] = useState<AbortController>();
  const [fault, setFault] = useState<string>();
  useEffect(() => () => running?.abort(), [running]);

  const [ofLanes, ofTable] = [format === 'geojson', format === 'csv'];
  const isWhole = !ofLanes && !ofTable;
  const formats = (Object.keys(FORMATS) as ExportFormat[]).filter((one) => one !== 'csv' || network.loadPlan);
  const start = (): void => {
    const run = new AbortController();
    const order = {
      format,
      network: plan ? asPlannedForExport(network, plan) : network,
      assignment: asCurrent || ofTable ? assignment : undefined,
      history: isWhole ? workspace.baseline.history : undefined,
      plan: (withPlan && isWhole) || ofLanes ? plan : undefined,
      synthetic: workspace.synthetic,
      placeholders: figuresNotGiven(workspace),
    };
    const title = [network.name, ...(id === BASELINE_ID ? [] : [name]), TITLES[format] ?? []].flat().join(' - ');
    setFault(undefined);
    setRunning(run);
    downloadExport(studio, title, order, run.signal).then(closeDataDialog, (error: unknown) => {
      setRunning(undefined);
      if (!isAbort(error)) setFault(messageOf(error));
    });
  };
  const footer = (
    <>
      <Button onClick={closeDataDialog}>Cancel</Button>
      <Button variant="primary" disabled={!!running || (ofLanes && !plan)} onClick={start}>
        Export
      </Button>
    </>
  );
  return (
    <Dialog title={`Export ${name}`} onClose={closeDataDialog} footer={footer}>
      {formats.map((one) => (
        <label key={one} className="grid cursor-pointer grid-cols-[auto_1fr] items-center gap-x-2 font-medium">
          <input
            type="radio"
            name="format"
            className="accent-accent"
            checked={one === format}
            onChange={() => setFormat(one)}
          />
          {FORMATS[one][0]}
          <span className="col-start-2 text-xs font-normal text-muted">{FORMATS[one][1]}</span>
        </label>
      ))}
      <div className="flex flex-col gap-1.5 border-t pt-3">
        <Checkbox checked={(withPlan || !isWhole) && !!plan} disabled={!plan || !isWhole} onChange={setWithPlan}>
          With the load plan{!plan && <span className="text-muted">(there is no finished plan yet)</span>}
        </Checkbox>
        <Checkbox
          checked={asCurrent && !!assignment && isWhole}
          disabled={!assignment || !isWhole}
          onChange={setAsCurrent}
        >
          With this assignment as the terminals' current hubs
        </Checkbox>
      </div>
      {running && <Progress label="Writing the file" />}
      {fault && <Callout tone="error">{fault}</Callout>}
    </Dialog>
  );
}
