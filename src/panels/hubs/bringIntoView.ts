/** A `ref` for an answer that may appear below the fold of the panel. */
export const bringIntoView = (element: HTMLElement | null): void => element?.scrollIntoView({ block: 'nearest' });
