import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { scenarioRows, type ScenarioRow } from '../../report/scenarioRows';
import { useFormat, usePanels, useWorkspace } from '../../state/page';
import { useSides } from '../../state/usePlans';
import { comparedScenarios } from '../../state/view/panels';
import { DataTable, type Column } from '../../ui/DataTable';
import { Enlarge } from '../../ui/Enlarge';
import { costTone, Section } from '../../ui/layout';
import { Progress } from '../../ui/Progress';
import { formatFactor, formatNumber, formatPercent } from '../../wording/numbers';

const UNLIKE = 'With other methods, prices or volume than the baseline';

function figureColumn(
  title: string,
  width: number,
  of: (row: ScenarioRow) => number | undefined,
  write: (figure: number) => string,
  toned = false,
): Column<ScenarioRow> {
  const cell = (row: ScenarioRow): ReactElement | string => {
    const figure = of(row);
    return figure === undefined ? '–' : <span className={toned ? costTone(figure) : ''}>{write(figure)}</span>;
  };
  return { title, width, numeric: true, cell, sortBy: (row) => of(row) ?? Infinity };
}

const NAME_COLUMN: Column<ScenarioRow> = {
  title: 'Scenario',
  sortBy: ({ name }) => name,
  cell: ({ name, unlike }) => (
    <span title={name}>
      {unlike && <TriangleAlert aria-label={UNLIKE} size={13} className="mr-1 inline align-[-2px] text-warning" />}
      {name}
    </span>
  ),
};

export function ScenarioTable(): ReactElement {
  const workspace = useWorkspace();
  const format = useFormat();
  const afterId = comparedScenarios(workspace, usePanels())?.[1].id;
  const { sides, done } = useSides(workspace.scenarios, 'background');
  const rows = scenarioRows(workspace, sides);
  const yearly = figureColumn('Change a year', 82, ({ yearlyChange }) => yearlyChange, format.shortMoneyChange, true);
  const columns: Column<ScenarioRow>[] = [
    NAME_COLUMN,
    figureColumn(
      'Total a day',
      92,
      ({ total }) => total,
      (total) => format.money(total),
    ),
    {
      ...yearly,
      cell: (row) => (row.days && !row.days.clear ? <span className="text-muted">not clear</span> : yearly.cell(row)),
    },
    figureColumn(
      'On time',
      64,
      ({ serviceLevel }) => serviceLevel,
      (level) => formatPercent(level),
    ),
  ];
  const moreColumns: Column<ScenarioRow>[] = [
    figureColumn(
      'Hubs',
      56,
      ({ hubs }) => hubs,
      (hubs) => formatNumber(hubs),
    ),
    { title: 'Factor', width: 60, numeric: true, cell: ({ factor }) => formatFactor(factor) },
    { title: 'Assignment, effort', width: 140, cell: ({ methods }) => methods },
  ];
  return (
    <Section
      title="All scenarios"
      actions={
        <Enlarge title="All scenarios">
          {() => <DataTable label="All scenarios" rows={rows} columns={[...columns, ...moreColumns]} />}
        </Enlarge>
      }
    >
      <DataTable
        label="All scenarios"
        rows={rows}
        columns={columns}
        isPicked={({ id }) => id === afterId}
        onPick={({ id }) => usePanels.setState({ afterId: id })}
      />
      {rows.some(({ hubs, total }) => hubs > 0 && total === undefined) && (
        <Progress label="Finishing the load plans" done={done} />
      )}
      <p className="text-xs text-muted">
        Changes are against the baseline.
        {rows.some(({ unlike }) => unlike) && ` A triangle marks a scenario ${UNLIKE.toLowerCase()}.`}
      </p>
    </Section>
  );
}
