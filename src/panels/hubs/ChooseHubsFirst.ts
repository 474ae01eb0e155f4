import { useEffect } from 'react';
import { useResults } from '../../state/results';
import { useWorkspaceStore } from '../../state/workspace';
import { openHubsPage } from './page';

/** A network that has no hubs opens on choosing them. */
export default function ChooseHubsFirst(): undefined {
  const opened = useWorkspaceStore((state) => state.opened);
  const lacksHubs = useResults(({ status }) => status === 'no-hubs');
  useEffect(() => {
    if (opened > 0 && lacksHubs) openHubsPage('many-hubs');
  }, [opened, lacksHubs]);
}
