import { useMemo, type ReactElement } from 'react';
import { roadMilesFor } from '../../../engine/network/distance';
import { freightOf } from '../../../engine/network/freight';
import { promiseFor } from '../../../engine/network/promises';
import { pairsWithPromises } from '../../../engine/network/termLists';
import { givenPromises } from '../../../engine/network/terms';
import { setPromise } from '../../../state/gestures/termEdits';
import { studio, useActiveStudy, useFormat } from '../../../state/page';
import type { Column } from '../../../ui/DataTable';
import { figure, formatNumber } from '../../../wording/numbers';
import { capitalised } from '../../../wording/text';
import { shownTerm, typedPromise } from '../typedNumber';
import { PairTableDialog, type PairRow } from './PairTableDialog';
import { editable } from './siteColumns';

export default function PromisesDialog(): ReactElement {
  const { network, scenario } = useActiveStudy();
  const { terminals, shipments, distances, parameters } = network;
  const format = useFormat();
  const pairs = useMemo(() => pairsWithPromises(network), [network]);
  const [given, promised] = [givenPromises(network.promises), promiseFor(network)];
  const roadMiles = roadMilesFor(distances, parameters.road_factor);
  const { matrix } = freightOf(shipments, terminals.length);
  const figureColumn = (title: string, value: (row: PairRow) => number): Column<PairRow> => ({
    title,
    width: 128,
    numeric: true,
    cell: (row) => formatNumber(value(row)),
    sortBy: value,
  });
  const columns: Column<PairRow>[] = [
    figureColumn(`Distance, ${format.distanceUnit}`, ({ from, to }) => format.inDistanceUnit(roadMiles(from, to))),
    figureColumn(
      `${capitalised(format.freightUnit)} a day`,
      ({ ends }) => matrix[ends[0] * terminals.length + ends[1]],
    ),
    editable({
      title: 'Promised hours',
      width: 144,
      numeric: true,
      value: ({ from, to }) => shownTerm(given(from.id, to.id)),
      placeholder: ({ from, to, ends }) => String(shownTerm(promised(...ends, roadMiles(from, to)))),
      commit: ({ from, to }, text) => setPromise(studio, from, to, typedPromise(text)),
    }),
  ];
  return (
    <PairTableDialog
      title="Promises"
      network={network}
      pairs={pairs}
      edits={scenario.promises}
      terminalsOnly
      columns={columns}
      onRemove={({ from, to }) => setPromise(studio, from, to, undefined)}
      otherwise={
        `Type hours, or days as “2 days”. Freight that is not listed is promised ${figure(parameters.promise_hours)} hours ` +
        `for each started ${format.distance(parameters.promise_miles)}.`
      }
    />
  );
}
