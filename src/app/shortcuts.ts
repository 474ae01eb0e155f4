import { setAdding, useContour } from '../state/contour';
import { cancelDrag, useDrag } from '../state/drag';
import { showPreview, usePreview } from '../state/preview';
import { select } from '../state/selection';
import { useView } from '../state/view';
import { redo, undo } from '../state/workspace';

/** Each press of Escape leaves one thing: the innermost. */
function escape(): void {
  if (useContour.getState().adding) setAdding(false);
  else if (useDrag.getState().drag) cancelDrag();
  else if (usePreview.getState().preview) showPreview(undefined);
  else if (useView.getState().presenting) useView.setState({ presenting: false, shownFactor: undefined });
  else select(undefined);
}

const TAKES_ITS_OWN_KEYS = 'input:not([type=checkbox], [type=range]), textarea, [role=dialog], [role=menu]';

export function listenForShortcuts(): void {
  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || (event.target instanceof Element && event.target.closest(TAKES_ITS_OWN_KEYS))) return;
    if (event.key === 'Escape') return escape();
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    // The hub in the hand is the latest thing done, so it alone is taken back.
    if (useDrag.getState().drag?.kind === 'move') cancelDrag();
    else if (key === 'y' || event.shiftKey) redo();
    else undo();
  });
}
