import type { ReactElement } from 'react';
import type { Offer } from '../../../workers/hubs.worker';
import { ExhibitCard } from '../../charts/ExhibitCard';
import { hubCountExhibit } from '../../charts/exhibits/hubCount';
import type { Proposal } from '../../engine/location/proposal';
import { useHubAnswer, type Question } from '../../state/hubAnswers';
import { useHubSearch } from '../../state/hubSearch';
import { previewCharted } from '../../state/hubSearches';
import { useFormat } from '../../state/useFormat';
import { bringIntoView } from './bringIntoView';
import { SearchOutcome } from './SearchOutcome';

const askNow: Question<Proposal> = (api, layout) => api.asItStands(layout);

export function HubCountChart({ offers }: { readonly offers: readonly Offer[] }): ReactElement {
  const format = useFormat();
  const { value: now } = useHubAnswer(askNow);
  const marked = useHubSearch(({ finding }) =>
    offers.findIndex(({ assignment }) => assignment === finding?.offer.assignment),
  );
  const exhibit = hubCountExhibit({ proposals: offers, now, marked: marked < 0 ? undefined : marked, format });
  return (
    <div ref={bringIntoView}>
      <ExhibitCard exhibit={exhibit} height={150} onPick={(point) => void previewCharted(offers[point])}>
        <SearchOutcome kind="chart" />
      </ExhibitCard>
    </div>
  );
}
