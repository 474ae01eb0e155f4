import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { useResults } from '../../state/page';
import { Button } from '../../ui/Button';
import { Callout } from '../../ui/layout';
import { Progress } from '../../ui/Progress';

export function Waiting(props: ComponentProps<typeof Progress>): ReactElement {
  return (
    <div className="border-b px-4 py-3 last:border-b-0">
      <Progress {...props} />
    </div>
  );
}

interface StoppedProps {
  readonly tone?: 'info' | 'error';
  readonly onRetry?: () => void;
  readonly children: ReactNode;
}

export function Stopped({ tone, onRetry, children }: StoppedProps): ReactElement {
  return (
    <div className="flex flex-col items-start gap-2 px-4 py-3">
      <Callout tone={tone}>{children}</Callout>
      {onRetry && (
        <Button small onClick={onRetry}>
          Run again
        </Button>
      )}
    </div>
  );
}

/** Stands in for an analysis whose assignment or plan is not there, and says why. */
export function AwaitingPlan(): ReactElement {
  const status = useResults((results) => results.status);
  const done = useResults((results) => results.progress?.done ?? results.assigned);
  if (status === 'no-hubs') return <Stopped>This needs hubs. Choose some on the Hubs tab.</Stopped>;
  if (status === 'stopped' || status === 'failed')
    return <Stopped>This needs a plan, and the solve stopped without one.</Stopped>;
  return (
    <Waiting label={status === 'assigning' ? 'Waiting for the assignment' : 'Waiting for the load plan'} done={done} />
  );
}
