import { useMemo, type ReactElement } from 'react';
import { loadAlong } from '../../engine/analysis/findLoads';
import { siteAt } from '../../engine/network/network';
import { isStanding } from '../../engine/network/usedParameters';
import { pathOfLoad } from '../../engine/plan/loadPlan';
import { useFormat, useView } from '../../state/page';
import { DataTable, type Column } from '../../ui/DataTable';
import { formatNumber, formatPercent, type Format } from '../../wording/numbers';
import { capitalised } from '../../wording/text';
import { SiteName } from './parts';
import { goToLoad, useSelectedSites, type ShownPlan } from './shownPlan';

/** The shares of their trailers that these loads fill: by the capacity as it was given, and by cube where that is known. */
export function fillsOf(shown: ShownPlan, rows: readonly number[]): { weight: number; cube?: number } {
  const { loads } = shown.loadPlan;
  const byCube = shown.byCube();
  const sum = (amounts: ArrayLike<number>): number => rows.reduce((total, load) => total + amounts[load], 0);
  const trailers = sum(loads.trailers);
  return {
    weight: sum(loads.packages) / (trailers * shown.network.parameters.trailer_capacity),
    cube: byCube && sum(byCube) / trailers,
  };
}

interface LoadTableProps {
  readonly label: string;
  readonly shown: ShownPlan;
  /** Rows of the plan's loads. */
  readonly loads: readonly number[];
  /** A column that would say the same in every row. */
  readonly without?: 'From' | 'To';
  /** With every column, for a table that is opened large. */
  readonly wide?: boolean;
  readonly onPicked?: () => void;
  readonly className?: string;
}

/** Picking a load shows it on the map and in the inspector. */
export function LoadTable({
  label,
  shown,
  loads,
  without,
  wide = false,
  onPicked,
  className = 'max-h-56',
}: LoadTableProps): ReactElement {
  const format = useFormat();
  const isLoad = useView(({ selection }) => selection?.kind === 'load');
  const path = useSelectedSites();
  const picked = useMemo(() => (isLoad ? loadAlong(shown.loadPlan.loads, path) : undefined), [isLoad, shown, path]);
  const columns = useMemo(() => columnsOf(shown, format, wide, without), [shown, format, wide, without]);
  if (loads.length === 0) return <p className="text-muted">No loads.</p>;
  return (
    <DataTable
      label={label}
      rows={loads}
      columns={columns}
      onPick={(load) => {
        goToLoad(shown, load);
        onPicked?.();
      }}
      isPicked={(load) => load === picked}
      className={`relative text-xs [&_:is(td,th)]:px-1.5 ${className}`}
    />
  );
}

function columnsOf(shown: ShownPlan, format: Format, wide: boolean, without?: string): Column<number>[] {
  const { network, loadPlan, savingOf } = shown;
  const { loads } = loadPlan;
  const site = (title: string, sites: Int32Array): Column<number> => ({
    title,
    cell: (load) => <SiteName network={network} site={sites[load]} />,
    sortBy: (load) => siteAt(network, sites[load]).name,
  });
  const figure = (
    title: string,
    width: number,
    value: (load: number) => number,
    write: (value: number) => string,
  ): Column<number> => ({
    title,
    width,
    numeric: true,
    cell: (load) => write(value(load)),
    sortBy: value,
  });
  const text = (title: string, value: (load: number) => string, width?: number): Column<number> => ({
    title,
    width,
    cell: value,
    sortBy: value,
  });
  const passed = (load: number): string =>
    pathOfLoad(loads, load)
      .slice(1, -1)
      .map((hub) => siteAt(network, hub).name)
      .join('; ');
  const saving = (load: number): number => (load < loads.directCount ? savingOf(load).total : -Number.MAX_VALUE);
  const hasCube = !!shown.byCube();
  const percent = (fill: number): string => formatPercent(fill, 0);
  // A narrow table has room for the fill by cube only in place of another figure.
  const hasRoom = wide || !hasCube || isStanding(network);
  const columns = [
    site('From', loads.from),
    site('To', loads.to),
    wide && text('Through', passed),
    wide && text('Kind', (load) => (load < loads.directCount ? 'Direct' : 'Default'), 58),
    (wide || (!!without && hasRoom)) &&
      figure(capitalised(format.freightUnit), 74, (load) => loads.packages[load], formatNumber),
    (hasRoom || !!without) && figure('Trailers', hasCube ? 56 : 64, (load) => loads.trailers[load], formatNumber),
    figure(hasCube ? 'Weight' : 'Fill', hasCube ? 56 : 48, (load) => fillsOf(shown, [load]).weight, percent),
    hasCube && figure('Cube', 48, (load) => fillsOf(shown, [load]).cube!, percent),
    !isStanding(network) &&
      figure('Saves', 58, saving, (amount) =>
        amount === -Number.MAX_VALUE
          ? '–'
          : Math.abs(amount) < 10_000
            ? format.money(amount)
            : format.shortMoney(amount),
      ),
  ];
  return columns.filter((column): column is Column<number> => !!column && column.title !== without);
}
