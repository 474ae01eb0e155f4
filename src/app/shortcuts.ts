import { showDataDialog } from '../panels/data/dataDialogs';
import { studio, useDrag, usePanels, usePreview, useView } from '../state/page';

/** Each press of Escape leaves one thing: the innermost. */
function escape(): void {
  if (useDrag.getState().adding) studio.drag.setAdding(false);
  else if (useDrag.getState().drag) studio.drag.cancel();
  else if (usePreview.getState().preview) studio.preview.show(undefined);
  else if (useView.getState().presenting) useView.setState({ presenting: false, shownFactor: undefined });
  else studio.view.select(undefined);
}

const TAKES_ITS_OWN_KEYS = 'input:not([type=checkbox], [type=range]), textarea, [role=dialog], [role=menu]';

export function listenForShortcuts(): void {
  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || (event.target instanceof Element && event.target.closest(TAKES_ITS_OWN_KEYS))) return;
    if (event.key === 'Escape') return escape();
    if (usePanels.getState().dialog === 'find' && event.key.length === 1 && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      return usePanels.setState(({ findText = '' }) => ({ findText: findText + event.key }));
    }
    const key = event.key.toLowerCase();
    if ((event.ctrlKey || event.metaKey) && key === 'k' && !useView.getState().presenting) {
      event.preventDefault();
      return showDataDialog('find');
    }
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    // The hub being dragged is the latest thing done, so it alone is taken back.
    if (useDrag.getState().drag?.kind === 'move') studio.drag.cancel();
    else if (key === 'y' || event.shiftKey) studio.work.redo();
    else studio.work.undo();
  });
}
