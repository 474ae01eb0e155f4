import { studio, useNotices, useView } from '../../state/page';

/** What a presenter's remote control sends. */
const STEPS: Record<string, number | undefined> = { PageDown: 1, PageUp: -1 };

/** Puts away work in hand and every control but two, and fills the screen where the browser allows it. */
export function startPresenting(): void {
  studio.drag.setAdding(false);
  studio.preview.show(undefined);
  studio.view.select(undefined);
  for (const { id, tone } of useNotices.getState()) if (tone === 'info') studio.notices.dismiss(id);
  useView.setState({ presenting: true });

  const presentation = new AbortController();
  const { signal } = presentation;
  addEventListener('keydown', takeKey, { signal, capture: true });
  // In full screen the browser keeps Escape for itself, so leaving it stands for that key.
  const stop = (): void => useView.setState({ presenting: false, shownFactor: undefined });
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || stop(), { signal });
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});

  const unsubscribe = useView.subscribe(({ presenting }) => {
    if (presenting) return;
    unsubscribe();
    presentation.abort();
    if (document.fullscreenElement) void document.exitFullscreen();
  });
}

function takeKey(event: KeyboardEvent): void {
  // Undo and redo are edits, and nothing is edited in a presentation.
  if ((event.ctrlKey || event.metaKey) && /^[yz]$/i.test(event.key)) return event.stopPropagation();
  const step = STEPS[event.key];
  if (!step) return;
  event.preventDefault();
  event.stopPropagation();
  const { scenarios, activeId } = studio.work.workspace;
  studio.work.activate(scenarios.at((scenarios.findIndex(({ id }) => id === activeId) + step) % scenarios.length)!.id);
}
