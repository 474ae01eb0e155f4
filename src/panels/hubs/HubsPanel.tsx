import type { ReactElement } from 'react';
import { usePanels, useResults } from '../../state/page';
import { Segmented } from '../../ui/Segmented';
import { AgainstCurrent } from './AgainstCurrent';
import { AssignmentMethod } from './AssignmentMethod';
import { ClosedHubs } from './ClosedHubs';
import { ManyHubs } from './ManyHubs';
import { OneHub } from './OneHub';
import { Pins } from './Pins';
import { PlaceHub } from './PlaceHub';

const PAGES = [
  { value: 'assign', label: 'Assign terminals' },
  { value: 'one-hub', label: 'Change one hub' },
  { value: 'many-hubs', label: 'Choose hubs' },
] as const;

export default function HubsPanel(): ReactElement {
  const page = usePanels((panels) => panels.hubsPage);
  const hasHubs = useResults(({ network }) => network.hubs.length > 0);
  if (!hasHubs) {
    return (
      <>
        <ManyHubs />
        <PlaceHub />
      </>
    );
  }
  return (
    <>
      <div className="px-4 pt-3">
        <Segmented
          label="Task"
          value={page}
          choices={PAGES}
          onChange={(chosen) => usePanels.setState({ hubsPage: chosen })}
        />
      </div>
      {page === 'assign' && (
        <>
          <AssignmentMethod />
          <AgainstCurrent />
          <Pins />
        </>
      )}
      {page === 'one-hub' && (
        <>
          <OneHub />
          <ClosedHubs />
          <PlaceHub />
        </>
      )}
      {page === 'many-hubs' && <ManyHubs />}
    </>
  );
}
