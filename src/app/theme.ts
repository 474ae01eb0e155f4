import { useView } from '../state/page';
import { readPreference, writePreference } from '../state/view/preferences';
import type { Theme } from '../state/view/view';

function showTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useView.setState({ theme });
}

export function chooseTheme(theme: Theme): void {
  writePreference('theme', theme);
  showTheme(theme);
}

/** Follows the system until the planner chooses. */
export function startTheme(): void {
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
  const follow = (): void => {
    const chosen = readPreference('theme');
    showTheme((chosen ? chosen === 'dark' : systemIsDark.matches) ? 'dark' : 'light');
  };
  systemIsDark.addEventListener('change', follow);
  follow();
}
