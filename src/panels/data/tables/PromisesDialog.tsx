import { roadMilesFor } from '../../../engine/network/distance';
import { freightOf } from '../../../engine/network/freight';
import { promiseFor } from '../../../engine/network/promises';
import { pairsWithPromises } from '../../../engine/network/termLists';
import { promiseReader } from '../../../engine/network/terms';
import { promiseToday } from '../../../state/gestures/promiseToday';
import { setPromise } from '../../../state/gestures/termEdits';
import { studio, useActiveStudy, useFormat } from '../../../state/page';
import { Button } from '../../../ui/Button';
import type { Column } from '../../../ui/DataTable';
import { formatNumber } from '../../../wording/numbers';
import { promiseByDistance, promiseWords } from '../../../wording/service';
import { capitalised } from '../../../wording/text';
import { shownTerm, typedPromise } from '../typedNumber';
import { PairTableDialog, type PairRow } from './PairTableDialog';
import { editable } from './siteColumns';
import { useMemo, useState, type ReactElement } from 'react';

export default function PromisesDialog(): ReactElement {
  const { network, scenario } = useActiveStudy();
  const { terminals, shipments, distances, parameters } = network;
  const format = useFormat();
  const pairs = useMemo(() => pairsWithPromises(network), [network]);
  const [given, promised] = [promiseReader(network.promises), promiseFor(network)];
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
      title: 'Promise',
      width: 144,
      numeric: true,
      value: ({ from, to }) => promiseWords(given(from.id, to.id)),
      placeholder: ({ from, to, ends }) => `${shownTerm(promised(...ends, roadMiles(from, to)))} h`,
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
      action={<PromiseToday />}
      columns={columns}
      onRemove={({ from, to }) => setPromise(studio, from, to, {})}
      otherwise={`Type hours, or mornings as “2 days”. Freight that is not listed is promised ${promiseByDistance(parameters, format)}.`}
    />
  );
}

function PromiseToday(): ReactElement {
  const [isWorking, setWorking] = useState(false);
  const promise = (): void => {
    setWorking(true);
    void promiseToday(studio)
      .catch((error: unknown) => studio.notices.showFailure('The promises could not be set', error))
      .finally(() => setWorking(false));
  };
  return (
    <Button disabled={isWorking || studio.queries.baseline.network.hubs.length === 0} onClick={promise}>
      {isWorking ? 'Timing the baseline…' : 'Promise what the baseline achieves'}
    </Button>
  );
}
