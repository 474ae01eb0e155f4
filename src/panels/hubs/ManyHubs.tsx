import { useState, type ReactElement } from 'react';
import { ExhibitCard } from '../../charts/ExhibitCard';
import { hubCountExhibit } from '../../charts/exhibits/hubCount';
import { suggestedHubCount } from '../../engine/location/hubCounts';
import { studio, useFormat, useHeadline, useHubSearch, useResults } from '../../state/page';
import type { ChartPoint } from '../../state/search/searchRunner';
import { useLayoutQuery } from '../../state/useQuery';
import { Button } from '../../ui/Button';
import { CommitInput, Field, Input } from '../../ui/fields';
import { bringIntoView, Section } from '../../ui/layout';
import { formatCount } from '../../wording/numbers';
import { typedParameter } from '../data/typedNumber';
import { Candidates } from './Candidates';
import { Locks } from './Locks';
import { KeepLimits, SearchOutcome } from './SearchOutcome';

export function ManyHubs(): ReactElement {
  const { hubs, terminals, parameters } = useResults((results) => results.network);
  const [typed, setTyped] = useState<string>();
  const text = typed ?? String(hubs.length || suggestedHubCount(terminals.length));
  const count = /^[1-9]\d*$/.test(text) ? Number(text) : undefined;
  const chart = useHubSearch((search) => search.chart);
  return (
    <>
      <Section title={hubs.length > 0 ? 'How many hubs, and where?' : 'Choose the hubs'}>
        {hubs.length === 0 && (
          <p>
            This network has {formatCount(terminals.length, 'terminal')} and no hubs yet. Say how many you want, or
            chart the cost of several numbers first.
          </p>
        )}
        <div className="grid grid-cols-2 gap-2">
          <Field label="Number of hubs">
            <Input
              type="number"
              min={1}
              aria-invalid={!count}
              value={text}
              onChange={(event) => setTyped(event.target.value)}
            />
          </Field>
          <Field label={`Fixed cost of a hub, ${parameters.currency} a day`}>
            <CommitInput
              inputMode="decimal"
              value={parameters.hub_fixed_cost}
              onCommit={(cost) =>
                studio.work.setParameter('hub_fixed_cost', typedParameter('hub_fixed_cost', cost, parameters))
              }
            />
          </Field>
        </div>
        <Candidates />
        {hubs.length > 0 && <Locks />}
        <KeepLimits />
        <div className="grid grid-cols-2 gap-2">
          <Button
            variant="primary"
            disabled={!count}
            onClick={() => count && void studio.hubSearch.findBestHubs(count)}
          >
            {count === 1 ? 'Find the best hub' : `Find the best ${count ?? ''} hubs`}
          </Button>
          <Button disabled={!count} onClick={() => count && void studio.hubSearch.chartHubCounts(count)}>
            Chart cost by number
          </Button>
        </div>
        {!chart && <SearchOutcome kind="chart" />}
        <SearchOutcome kind="many-hubs" />
      </Section>
      {chart && <HubCountChart points={chart} />}
    </>
  );
}

function HubCountChart({ points }: { readonly points: readonly ChartPoint[] }): ReactElement {
  const format = useFormat();
  const total = useHeadline((headline) => (headline.provisional ? undefined : headline.total));
  const hubs = useResults(({ network }) => network.hubs.length);
  const { value: outside } = useLayoutQuery((study) => studio.analyses.outsideLimits(study));
  const now = total === undefined || !outside ? undefined : { total, hubs, outside: outside.length };
  const marked = useHubSearch(({ finding }) =>
    points.findIndex(({ offer }) => offer.assignment === finding?.preview.assignment),
  );
  const exhibit = hubCountExhibit({ points, now, marked: marked < 0 ? undefined : marked, format });
  return (
    <div ref={bringIntoView}>
      <ExhibitCard
        exhibit={exhibit}
        height={150}
        onPick={(point) => void studio.hubSearch.previewCharted(points[point])}
      >
        <SearchOutcome kind="chart" />
      </ExhibitCard>
    </div>
  );
}
