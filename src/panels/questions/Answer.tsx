import { useMemo, type ReactElement } from 'react';
import { fingerprint } from '../../engine/fingerprint';
import { meanFreight } from '../../engine/network/days';
import { studio, useActiveStudy, useFormat, usePanels, useWorkspace } from '../../state/page';
import { useQuery } from '../../state/useQuery';
import { studyOf, type Study } from '../../state/work/study';
import { activeScenario, BASELINE_ID } from '../../state/work/workspace';
import { Callout, WithFigures } from '../../ui/layout';
import { Progress } from '../../ui/Progress';
import { meanWithMargin, periodOf, verdictOver } from '../../wording/change';
import { unitCostWords } from '../../wording/questions';
import { brief, capitalised } from '../../wording/text';
import { LinkButton } from '../loads/parts';

/** What the active scenario costs beyond `without`, which lacks only the edit that was asked about. */
export function Answer({ without }: { readonly without: Study }): ReactElement {
  const study = useActiveStudy();
  const format = useFormat();
  const { value: change, done, fault } = useQuery(studio.queries.change(without, study));
  if (fault) return <Callout tone="error">This could not be priced: {fault}</Callout>;
  if (change === null) return <Callout tone="warning">Closed lanes leave no plan for this.</Callout>;
  if (!change) return <Progress label="Planning it, and pricing the days" done={done} />;
  const more = Math.round(meanFreight(study.network) - meanFreight(without.network));
  const each = change.clear && unitCostWords(change.total, without.network, study.network, format);
  const hubsOf = ({ network }: Study): string =>
    fingerprint([...network.hubs, ...(network.outage?.hubs ?? [])].map(fingerprint).sort());
  const hasOwnHubs = hubsOf(study) !== hubsOf(without);
  const freight = more === 0 ? '' : `, for ${format.freight(Math.abs(more))} ${more > 0 ? 'more' : 'less'}`;
  return (
    <div data-finding="answer" className="flex flex-col gap-1 rounded-md bg-sunken px-3 py-2">
      <p className="text-[15px] leading-5 font-semibold">
        {capitalised(verdictOver(change, periodOf(study.network), format))}
        {each && `, or ${each}`}
      </p>
      <p className="text-xs text-muted">
        <WithFigures>{`${meanWithMargin(change, format)} a day${freight}.`}</WithFigures>
        {study.network.outage && change.total < 0 && ' The cost is lower, but an outage is no saving.'}
        {study.network.outage && hasOwnHubs && ' That includes the what-if’s other changes of hubs.'}
        {without.key !== studio.queries.baseline.key && ' The what-if’s other edits are on both sides.'}
      </p>
      <p className="flex gap-4">
        <LinkButton onClick={() => usePanels.setState({ question: 'capacity' })}>Where do we run out?</LinkButton>
        <LinkButton onClick={() => studio.view.openTab('compare')}>Who gets slower?</LinkButton>
      </p>
    </div>
  );
}

/** The answer for all of the active scenario's growth, or all of its added freight. */
export function FreightAnswer({ field }: { readonly field: 'growth' | 'addedFreight' }): ReactElement | undefined {
  const { baseline, scenario } = useActiveStudy();
  const given = useWorkspace().scenarios[0].scenario[field];
  const without = useMemo(() => studyOf(baseline, { ...scenario, [field]: given }), [baseline, scenario, field, given]);
  return scenario[field] && scenario[field] !== given ? <Answer without={without} /> : undefined;
}

/** Says that a question would be added to a what-if, and offers the baseline instead. */
export function AddsTo(): ReactElement | undefined {
  const { id, name } = activeScenario(useWorkspace());
  if (id === BASELINE_ID) return undefined;
  return (
    <p className="text-xs text-muted">
      This adds to “{brief(name)}”.{' '}
      <LinkButton onClick={() => studio.work.activate(BASELINE_ID)}>Start from the baseline</LinkButton>
    </p>
  );
}
