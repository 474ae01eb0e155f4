import { useState, type ReactElement } from 'react';
import type { Place } from '../../io/gazetteer/gazetteer';
import { studio, useResults } from '../../state/page';
import { Select } from '../../ui/fields';
import { Section } from '../../ui/layout';
import { PlaceSearch } from './PlaceSearch';

export function PlaceHub(): ReactElement {
  const hubs = useResults(({ network }) => network.hubs);
  const [movingId, setMovingId] = useState('');
  const moving = hubs.find(({ id }) => id === movingId);
  const moves = hubs
    .map(({ id, name }) => ({ value: id, label: `Move ${name}` }))
    .sort((first, second) => first.label.localeCompare(second.label));
  const place = ({ latitude, longitude, label, city }: Place): void => {
    void (moving
      ? studio.hubs.move(moving.id, { latitude, longitude })
      : studio.hubs.add({ latitude, longitude }, city && label));
  };
  return (
    <Section title={hubs.length > 0 ? 'Place a hub yourself' : 'Or place the first hub yourself'}>
      {hubs.length > 0 && (
        <Select
          aria-label="Hub to place"
          value={moving?.id ?? ''}
          choices={[{ value: '', label: 'Add a new hub' }, ...moves]}
          onChange={setMovingId}
        />
      )}
      <PlaceSearch forHub label="Place for the hub" action={moving ? 'Move it to' : 'Add a hub at'} onPick={place} />
    </Section>
  );
}
