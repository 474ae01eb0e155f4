import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { scenarioRows, type ScenarioRow } from '../../report/scenarioRows';
import { studio, useFormat, usePanels, useWorkspace } from '../../state/page';
import { useSides } from '../../state/usePlans';
import { useQueries } from '../../state/useQuery';
import { comparedScenarios } from '../../state/view/panels';
import { DataTable, type Column } from '../../ui/DataTable';
import { Enlarge } from '../../ui/Enlarge';
import { costTone, Section } from '../../ui/layout';
import { Progress } from '../../ui/Progress';
import { formatFactor, formatNumber, formatPercent } from '../../wording/numbers';

const UNLIKE = 'With other assumptions than the baseline';

function figureColumn(
  title: string,
  width: number,
  of: (row: ScenarioRow) => number | undefined,
  write: (figure: number) => string,
): Column<ScenarioRow> {
  const cell = (row: ScenarioRow): string => {
    const figure = of(row);
    return figure === undefined ? '–' : write(figure);
  };
  return { title, width, numeric: true, cell, sortBy: (row) => of(row) ?? Infinity };
}

const NAME_COLUMN: Column<ScenarioRow> = {
  title: 'Scenario',
  sortBy: ({ name }) => name,
  cell: ({ name, hasOtherAssumptions }) => (
    <span title={name}>
      {hasOtherAssumptions && (
        <TriangleAlert aria-label={UNLIKE} size={13} className="mr-1 inline align-[-2px] text-warning" />
      )}
      {name}
    </span>
  ),
};

export function ScenarioTable(): ReactElement {
  const workspace = useWorkspace();
  const format = useFormat();
  const afterId = comparedScenarios(workspace, usePanels())?.[1].id;
  const { sides, done } = useSides(workspace.scenarios, 'background');
  const [first] = sides;
  const { values: changes } = useQueries(
    sides.map((side) =>
      first && side && side !== first
        ? studio.queries.change(first.study, side.study, { priority: 'background' })
        : undefined,
    ),
  );
  const rows = scenarioRows(workspace, sides, changes);
  const yearly = figureColumn(
    rows.some((row) => row.outageChange) ? 'Change' : 'Change a year',
    82,
    ({ yearlyChange }) => yearlyChange,
    format.shortMoneyChange,
  );
  const columns: Column<ScenarioRow>[] = [
    NAME_COLUMN,
    figureColumn(
      'Planning day',
      92,
      ({ total }) => total,
      (total) => format.money(total),
    ),
    {
      ...yearly,
      cell: (row) =>
        row.outageChange ? (
          <span className="block text-[11px] leading-3.5 whitespace-pre">{row.outageChange.replace(' ', '\n')}</span>
        ) : row.days && !row.days.clear ? (
          <span className="text-muted">not clear</span>
        ) : (
          <span className={row.hasOtherAssumptions ? '' : costTone(row.yearlyChange ?? 0)}>{yearly.cell(row)}</span>
        ),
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
        A change is the mean over the days, against the baseline.
        {rows.some((row) => row.outageChange) && ' It is totalled for a year, but that of an outage for its own days.'}
        {rows.some((row) => row.hasOtherAssumptions) &&
          ` A triangle marks a scenario ${UNLIKE.toLowerCase()}: its change is no saving.`}
      </p>
    </Section>
  );
}
