import type { ReactElement } from 'react';
import type { Hub } from '../../engine/network/network';
import { studio, useFormat, useHubSearch, useResults } from '../../state/page';
import type { PricedClosing } from '../../state/search/searchRunner';
import { Button } from '../../ui/Button';
import { DataTable, type Column } from '../../ui/DataTable';
import { Section } from '../../ui/layout';
import { meanWithMargin } from '../../wording/change';
import { FREE_HUB_REMEDY, freeHubWarning } from '../../wording/contour';
import { OBJECTIONS } from '../../wording/searches';
import { KeepLimits, SearchOutcome } from './SearchOutcome';

export function OneHub(): ReactElement {
  const network = useResults((results) => results.network);
  const { hubs } = network;
  const warning = freeHubWarning(network, useFormat());
  const closings = useHubSearch((search) => search.closings);
  return (
    <Section title="Find the best change">
      <div className="grid grid-cols-3 gap-2">
        <Button onClick={() => void studio.hubSearch.findBestMove()}>Best to move</Button>
        <Button onClick={() => void studio.hubSearch.findNextHub()}>Best to open</Button>
        <Button disabled={hubs.length < 2} onClick={() => void studio.hubSearch.findClosings()}>
          Best to close
        </Button>
      </div>
      <KeepLimits />
      {warning && (
        <p className="text-xs text-warning">
          {warning} {FREE_HUB_REMEDY}
        </p>
      )}
      <SearchOutcome kind="one-hub" />
      {closings && <Closings closings={closings} hubs={hubs} />}
    </Section>
  );
}

function Closings({
  closings,
  hubs,
}: {
  readonly closings: readonly PricedClosing[];
  readonly hubs: readonly Hub[];
}): ReactElement {
  const format = useFormat();
  const offered = useHubSearch((search) => search.finding?.preview.network.hubs);
  const columns: Column<PricedClosing>[] = [
    { title: 'If it closed', cell: ({ hub }) => hubs[hub].name, sortBy: ({ hub }) => hubs[hub].name },
    {
      title: 'Mean a day',
      cell: (closing) => (
        <span
          title={meanWithMargin(closing, format)}
          className={closing.saves && !closing.objection ? 'text-good' : 'text-muted'}
        >
          {format.moneyChange(closing.mean)}
        </span>
      ),
      sortBy: ({ mean }) => mean,
      numeric: true,
      width: 100,
    },
    { title: 'Ruled out by', cell: ({ objection }) => objection && OBJECTIONS[objection].brief, width: 104 },
  ];
  return (
    <>
      <DataTable
        label="What closing each hub would do"
        className="max-h-48"
        rows={closings}
        columns={columns}
        onPick={({ hub }) => void studio.hubSearch.previewClosing(hub)}
        isPicked={({ hub }) => !!offered?.every(({ id }) => id !== hubs[hub].id)}
      />
      <p className="text-xs text-muted">
        The change in the total against the baseline’s hubs, as a mean over the days. Choose a hub for its finished
        plan.
      </p>
    </>
  );
}
