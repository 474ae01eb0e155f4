import { create } from 'zustand';
import { openTab } from '../../state/view';

type HubsPage = 'assign' | 'one-hub' | 'many-hubs';

export const useHubsPage = create<{ readonly page: HubsPage }>(() => ({ page: 'assign' }));

export function openHubsPage(page: HubsPage): void {
  useHubsPage.setState({ page });
  openTab('hubs');
}
