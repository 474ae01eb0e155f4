import { useMemo, type ReactElement } from 'react';
import { buildModel, milesBetween } from '../../../engine/network/model';
import { lanesWithTerms } from '../../../engine/network/termLists';
import type { LaneTerms } from '../../../engine/network/terms';
import { NO_TERMS, setLaneTerms } from '../../../state/gestures/termEdits';
import { studio, useActiveStudy, useFormat } from '../../../state/page';
import type { Column } from '../../../ui/DataTable';
import { formatNumber } from '../../../wording/numbers';
import { shownTerm, typedHours, typedTruckCost } from '../typedNumber';
import { PairTableDialog, type PairRow } from './PairTableDialog';
import { editable } from './siteColumns';

const change = ({ from, to }: PairRow, changes: LaneTerms): void => setLaneTerms(studio, from, to, changes);

export default function LaneTermsDialog(): ReactElement {
  const { network, scenario } = useActiveStudy();
  const format = useFormat();
  const [model, pairs] = useMemo(() => [buildModel(network), lanesWithTerms(network)] as const, [network]);
  const { rates, parameters } = model;
  const termsOf = ({ from, to }: PairRow): LaneTerms => rates.termsOf(from, to);
  const milesOf = ({ ends }: PairRow): number => milesBetween(model, ...ends);
  const columns: Column<PairRow>[] = [
    {
      title: `Distance, ${format.distanceUnit}`,
      width: 112,
      numeric: true,
      cell: (row) => formatNumber(format.inDistanceUnit(milesOf(row))),
      sortBy: milesOf,
    },
    editable({
      title: `Truck cost, ${parameters.currency}`,
      width: 144,
      numeric: true,
      value: (row) => shownTerm(termsOf(row).truckCost),
      placeholder: (row) => String(shownTerm(rates.usualCost(milesOf(row)))),
      commit: (row, text) => change(row, { truckCost: typedTruckCost(text) }),
    }),
    editable({
      title: 'Hours',
      width: 112,
      numeric: true,
      value: (row) => shownTerm(termsOf(row).hours),
      placeholder: (row) => String(shownTerm(milesOf(row) / parameters.speed)),
      commit: (row, text) => change(row, { hours: typedHours(text) }),
    }),
    {
      title: 'Closed',
      width: 80,
      numeric: true,
      sortBy: ({ from, to }) => Number(rates.isClosed(from, to)),
      cell: (row) => (
        <input
          type="checkbox"
          aria-label={`${row.name} is closed`}
          className="mr-2 align-middle accent-accent"
          checked={rates.isClosed(row.from, row.to)}
          onChange={({ target }) => change(row, { closed: target.checked })}
        />
      ),
    },
  ];
  return (
    <PairTableDialog
      title="Lane terms"
      network={network}
      pairs={pairs}
      edits={scenario.laneTerms}
      columns={columns}
      onRemove={(row) => change(row, NO_TERMS)}
      otherwise="Each row is one direction. A grey figure, and any lane that is not listed, follows the distance and the parameters."
    />
  );
}
