import type { ReactElement } from 'react';
import type { HubVolume } from '../../engine/analysis/hubVolumes';
import type { OutsideLimits } from '../../engine/assignment/outsideLimits';
import type { Network } from '../../engine/network/network';
import { studio, useHeadline, useResults } from '../../state/page';
import { useLayoutQuery } from '../../state/useQuery';
import { DataTable, type Column } from '../../ui/DataTable';
import { Callout, Section } from '../../ui/layout';
import { Pending } from '../../ui/Progress';
import { formatCount, formatNumber } from '../../wording/numbers';

const CAUSES: Record<OutsideLimits['cause'], string> = {
  'no-hub-in-reach': 'No hub in reach',
  pinned: 'Pinned',
  'hubs-full': 'Nearer hubs full',
  chosen: 'Could be moved',
};

const hoursOf = (late: OutsideLimits): number => (late.tooLongADrive ? late.driveHours : late.clockHours);

const lateColumns = ({ terminals }: Network): Column<OutsideLimits>[] => [
  { title: 'Terminal', cell: (late) => terminals[late.terminal].name, sortBy: (late) => terminals[late.terminal].name },
  {
    title: 'Trip',
    cell: (late) => `${formatNumber(hoursOf(late), 1)} h ${late.tooLongADrive ? 'drive' : 'to sort'}`,
    sortBy: hoursOf,
    numeric: true,
    width: 104,
  },
  { title: 'Why', cell: (late) => CAUSES[late.cause], sortBy: (late) => late.cause, width: 124 },
];

const overColumns = ({ hubs }: Network): Column<HubVolume>[] => [
  { title: 'Hub', cell: (over) => hubs[over.hub].name },
  {
    title: 'Sorts',
    cell: (over) => formatNumber(over.sorted),
    sortBy: (over) => over.sorted,
    numeric: true,
    width: 92,
  },
  { title: 'Capacity', cell: (over) => formatNumber(over.capacity ?? 0), numeric: true, width: 92 },
];

/** The limits that are broken, with the sites. The hubs over capacity are those of the headline. */
export function Limits(): ReactElement {
  const network = useResults((results) => results.network);
  const { value: outside, fault } = useLayoutQuery((study) => studio.analyses.outsideLimits(study));
  const overCapacity = useHeadline((headline) => headline.overCapacity);
  const isPlanned = useResults(({ loadPlan }) => !!loadPlan);
  const { terminals, hubs, parameters } = network;
  const hasCapacities = hubs.some(({ sortCapacity }) => sortCapacity !== undefined);
  if (!outside) {
    return (
      <Section title="Limits">
        <Pending fault={fault} />
      </Section>
    );
  }
  return (
    <Section title="Limits">
      {overCapacity.length > 0 && (
        <>
          <Callout tone="warning">{formatCount(overCapacity.length, 'hub is', 'hubs are')} over sort capacity.</Callout>
          <DataTable
            label="Hubs over capacity"
            className="max-h-40"
            rows={overCapacity}
            columns={overColumns(network)}
            onPick={({ hub }) => studio.view.goTo('hub', hubs[hub])}
          />
        </>
      )}
      {outside.length > 0 && (
        <>
          <Callout tone="warning">
            {formatCount(outside.length, 'terminal is', 'terminals are')} outside the time limits of{' '}
            {parameters.max_drive_hours} h at the wheel and {parameters.max_hours_to_sort} h to the sort.
          </Callout>
          <DataTable
            label="Terminals outside the time limits"
            className="max-h-48"
            rows={outside}
            columns={lateColumns(network)}
            onPick={({ terminal, hub }) => studio.view.goTo('terminal', terminals[terminal], hubs[hub])}
          />
        </>
      )}
      {outside.length + overCapacity.length === 0 && (
        <p>
          Every terminal is within the time limits
          {hasCapacities && isPlanned && ', and every hub within its sort capacity'}.
        </p>
      )}
    </Section>
  );
}
