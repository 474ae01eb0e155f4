import { X } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { newHub } from '../../engine/location/newHub';
import { useMapOverlay } from '../../map/liveScene';
import { PALETTES } from '../../map/palette';
import type { Overlay } from '../../map/scene';
import { candidateName, changeCandidates } from '../../state/gestures/candidateEdits';
import { studio, useHubSearch, useResults, useView } from '../../state/page';
import { IconButton } from '../../ui/Button';
import { Fold } from '../../ui/layout';
import { Segmented } from '../../ui/Segmented';
import { formatCount } from '../../wording/numbers';
import { CandidateFile } from './CandidateFile';
import { PlaceSearch } from './PlaceSearch';

const SOURCES = [
  { value: 'terminals', label: 'Any terminal’s site' },
  { value: 'list', label: 'My list of candidates' },
] as const;

export function Candidates(): ReactElement {
  const network = useResults((results) => results.network);
  const candidates = useHubSearch((search) => search.candidates);
  const fromList = useHubSearch((search) => search.fromList);
  const colour = useView((view) => PALETTES[view.theme].direct);
  const overlay = useMemo(
    (): Overlay => ({
      marks: candidates.map((position) => ({ position, colour })),
      legend: [{ label: 'Candidate site', colour, shape: 'ring' }],
    }),
    [candidates, colour],
  );
  useMapOverlay(fromList && candidates.length > 0 ? overlay : undefined);
  const sites = fromList ? formatCount(candidates.length, 'candidate') : 'any terminal’s site';
  return (
    <Fold title="Sites to choose from" summary={network.hubs.length > 0 ? `the open hubs, and ${sites}` : sites}>
      <Segmented
        label="Sites to choose from"
        value={fromList ? 'list' : 'terminals'}
        choices={SOURCES}
        onChange={(source) =>
          changeCandidates(studio, 'Change the sites to choose from', { areUsed: source === 'list' })
        }
      />
      {fromList && (
        <>
          <PlaceSearch
            label="Candidate to add"
            action="Add"
            forHub
            onPick={(place) => {
              const site = newHub(network, place, '', place.city ? place.label : '');
              changeCandidates(studio, `Add the candidate ${candidateName(site)}`, { sites: [...candidates, site] });
            }}
          />
          <CandidateFile />
          <ul className="flex max-h-32 flex-wrap gap-1 overflow-y-auto empty:hidden">
            {candidates.map((site, index) => {
              const name = candidateName(site);
              return (
                <li key={index} className="flex items-center rounded bg-sunken pl-2 text-xs">
                  {name}
                  <IconButton
                    small
                    icon={X}
                    label={`Remove ${name}`}
                    onClick={() =>
                      changeCandidates(studio, `Remove the candidate ${name}`, {
                        sites: candidates.toSpliced(index, 1),
                      })
                    }
                  />
                </li>
              );
            })}
          </ul>
        </>
      )}
    </Fold>
  );
}
