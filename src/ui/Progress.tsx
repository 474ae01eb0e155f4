import type { ReactElement } from 'react';
import { Button } from './Button';
import { Callout } from './layout';

interface ProgressProps {
  readonly label: string;
  /** From 0 to 1; left out where that is unknown. */
  readonly done?: number;
  /** Quiet text after the label, such as the best cost so far. */
  readonly detail?: string;
  readonly onCancel?: () => void;
}

export function Progress({ label, done, detail, onCancel }: ProgressProps): ReactElement {
  return (
    <div className="flex items-center gap-3">
      <div className="min-w-0 flex-auto">
        <div className="mb-1 flex justify-between gap-3 text-xs">
          <span className="truncate">{label}</span>
          <span className="whitespace-nowrap text-muted tabular-nums">{detail}</span>
        </div>
        <progress
          aria-label={label}
          value={done}
          className="block h-1 w-full appearance-none overflow-hidden rounded-full bg-line indeterminate:animate-pulse [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-line indeterminate:[&::-webkit-progress-bar]:bg-accent/50 [&::-webkit-progress-value]:bg-accent"
        />
      </div>
      {onCancel && (
        <Button small onClick={onCancel}>
          Cancel
        </Button>
      )}
    </div>
  );
}

/** Stands in for an answer that a worker has not given. */
export function Pending({ fault }: { readonly fault?: string }): ReactElement {
  if (fault !== undefined) return <Callout tone="error">This could not be worked out: {fault}</Callout>;
  return <p className="animate-pulse text-muted">Working it out…</p>;
}
