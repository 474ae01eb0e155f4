import { LocateFixed } from 'lucide-react';
import type { ReactElement } from 'react';
import { lockHubs } from '../../state/gestures/assignmentEdits';
import { studio, useResults, useView } from '../../state/page';
import { Button } from '../../ui/Button';
import { Checkbox } from '../../ui/fields';

/** For the selected hub. */
export default function HubSearchActions(): ReactElement | undefined {
  const id = useView(({ selection }) => (selection?.kind === 'hub' ? selection.id : undefined));
  const { network, scenario } = useResults((results) => results.study);
  const hub = network.hubs.find((site) => site.id === id);
  if (!hub) return undefined;
  const search = (): void => {
    studio.view.select(undefined);
    studio.openHubsPage('one-hub');
    void studio.hubSearch.findBestPlace(hub.id);
  };
  return (
    <div className="flex items-center justify-between gap-3 border-b px-4 py-2.5 text-xs last:border-b-0">
      <Checkbox checked={scenario.lockedHubs.includes(hub.id)} onChange={(locked) => lockHubs(studio, [hub], locked)}>
        Lock it when hubs are chosen
      </Checkbox>
      <Button small icon={LocateFixed} onClick={search}>
        Find its best place
      </Button>
    </div>
  );
}
