import type { ReactElement } from 'react';
import { Callout } from '../../ui/layout';

/** Stands in for an answer that a worker has not given. */
export function Pending({ fault }: { readonly fault?: string }): ReactElement {
  if (fault !== undefined) return <Callout tone="error">This could not be worked out: {fault}</Callout>;
  return <p className="animate-pulse text-muted">Working it out…</p>;
}
