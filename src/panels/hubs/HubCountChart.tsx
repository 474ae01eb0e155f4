import type { ReactElement } from 'react';
import type { Offer } from '../../../workers/hubs.worker';
import { ExhibitCard } from '../../charts/ExhibitCard';
import { hubCountExhibit } from '../../charts/exhibits/hubCount';
import { studio, useFormat, useHubSearch } from '../../state/page';
import { useLayoutQuery } from '../../state/useQuery';
import { bringIntoView } from './bringIntoView';
import { SearchOutcome } from './SearchOutcome';

export function HubCountChart({ offers }: { readonly offers: readonly Offer[] }): ReactElement {
  const format = useFormat();
  const { value: now } = useLayoutQuery((study) => studio.analyses.asItStands(study));
  const marked = useHubSearch(({ finding }) =>
    offers.findIndex(({ assignment }) => assignment === finding?.offer.assignment),
  );
  const exhibit = hubCountExhibit({ proposals: offers, now, marked: marked < 0 ? undefined : marked, format });
  return (
    <div ref={bringIntoView}>
      <ExhibitCard
        exhibit={exhibit}
        height={150}
        onPick={(point) => void studio.hubSearch.previewCharted(offers[point])}
      >
        <SearchOutcome kind="chart" />
      </ExhibitCard>
    </div>
  );
}
