/** Gives whether the element took the focus. One that is no control takes it for this once only. */
function takesFocus(element: HTMLElement): boolean {
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
    element.tabIndex = -1;
    element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true });
  }
  element.focus({ preventScroll: true });
  return document.activeElement === element;
}

/**
 * Many a button goes away when it is pressed, such as Apply or Cancel. The focus then goes to what is left of its
 * surroundings or, where a whole dialog has gone, back to where it was before. So the keyboard carries on from there.
 */
export function keepFocus(): void {
  // For the page and each dialog or menu over it, the latest first: the element last focused, and its ancestors.
  let paths: HTMLElement[][] = [];
  addEventListener('focusin', (event) => {
    const path = event
      .composedPath()
      .filter((target): target is HTMLElement => target instanceof HTMLElement && !target.contains(document.body));
    paths = [path, ...paths.filter((other) => other.at(-1) !== path.at(-1) && other.at(-1)?.isConnected)];
  });
  new MutationObserver(() => {
    if (paths[0]?.[0]?.isConnected === false && document.activeElement === document.body)
      paths.flat().find((element) => element.isConnected && takesFocus(element));
  }).observe(document.body, { childList: true, subtree: true });
}
