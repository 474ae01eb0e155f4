import { useMemo, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import type { Subject } from '../../charts/exhibits/subject';
import { useFormat, useResults } from '../../state/page';
import type { Query } from '../../state/results/query';
import { useQueries } from '../../state/useQuery';
import { Button } from '../../ui/Button';
import { Callout } from '../../ui/layout';
import { Progress } from '../../ui/Progress';

interface Analysed<Result> {
  /** In the order asked for; undefined until each is ready. */
  readonly results: readonly (Result | undefined)[];
  /** While any is missing: progress with Cancel, or why the work stopped and a way to start it again. */
  readonly pending?: ReactElement;
}

/** Works through the analyses for as long as the component is shown. One that is undefined waits for the plan. */
export function useAnalyses<Result>(label: string, analyses: readonly (Query<Result> | undefined)[]): Analysed<Result> {
  const { values: results, done, fault, cancelled, cancel, retry } = useQueries(analyses);
  if (analyses.includes(undefined)) return { results, pending: <AwaitingPlan /> };
  if (!results.includes(undefined)) return { results };
  const pending =
    cancelled || fault !== undefined ? (
      <Stopped tone={cancelled ? 'info' : 'error'} onRetry={retry}>
        {cancelled ? 'Cancelled.' : `The analysis failed: ${fault}`}
      </Stopped>
    ) : (
      <Waiting label={label} done={done} onCancel={cancel} />
    );
  return { results, pending };
}

/** The network on the map, and the planner's units. */
export function useSubject(): Subject {
  const network = useResults((results) => results.network);
  const format = useFormat();
  return useMemo(() => ({ network, format }), [network, format]);
}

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
  const fault = useResults((results) => results.fault);
  if (status === 'blocked') return <Stopped>This needs a plan. {fault}</Stopped>;
  if (status === 'no-hubs') return <Stopped>This needs hubs. Choose some on the Hubs tab.</Stopped>;
  if (status === 'stopped' || status === 'failed')
    return <Stopped>This needs a plan, and the solve stopped without one.</Stopped>;
  return (
    <Waiting label={status === 'assigning' ? 'Waiting for the assignment' : 'Waiting for the load plan'} done={done} />
  );
}
