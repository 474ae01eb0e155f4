import { useState, type ReactElement } from 'react';
import { planDifference, type RehomedTerminal } from '../../engine/analysis/planDifference';
import { isStanding } from '../../engine/network/usedParameters';
import { withHubDown } from '../../engine/scenario/edits';
import { studio, useActiveStudy, useView } from '../../state/page';
import { useQueries } from '../../state/useQuery';
import type { Study } from '../../state/work/study';
import { Button } from '../../ui/Button';
import { DataTable, type Column } from '../../ui/DataTable';
import { CommitInput, Field, Select } from '../../ui/fields';
import { Section } from '../../ui/layout';
import { formatCount, terminalsChange } from '../../wording/numbers';
import { OUTAGE_NOTE } from '../../wording/questions';
import { siteName } from '../../wording/text';
import { typedNumber } from '../data/typedNumber';
import { LinkButton } from '../loads/parts';
import { ChangedRows } from '../standing/StandingPlan';
import { AddsTo, Answer } from './Answer';

const MOST_DAYS_DOWN = 180;
const WEEKS_IN_A_YEAR = 52;

export default function OutageQuestion(): ReactElement {
  const study = useActiveStudy();
  const { hubs, outage, parameters } = study.network;
  const selected = useView(({ selection }) => (selection?.kind === 'hub' ? selection.id : undefined));
  const [picked, pick] = useState<string>();
  const [typedDays, setTypedDays] = useState(Math.max(1, Math.round(parameters.operating_days / WEEKS_IN_A_YEAR)));
  const hub = hubs.find(({ id }) => id === picked) ?? hubs.find(({ id }) => id === selected);
  const days = outage?.days ?? typedDays;
  const setDays = (text: string): void => {
    const count = typedNumber(text, { least: 1, most: MOST_DAYS_DOWN, whole: true });
    setTypedDays(count);
    if (outage)
      studio.work.edit(`Make the outage ${formatCount(count, 'day')}`, (scenario) =>
        withHubDown(scenario, outage.hubs[0].id, count),
      );
  };
  const reference = outage && studio.queries.referenceOf(study);
  return (
    <>
      <Section title="What if a hub is down?">
        <div className="grid grid-cols-[1fr_5.5rem_auto] items-start gap-2">
          <Field label="Hub">
            <Select
              value={hub?.id ?? ''}
              choices={[
                { value: '', label: outage ? 'Another hub' : 'Choose a hub', disabled: true },
                ...hubs.map(({ id, name }) => ({ value: id, label: name })),
              ]}
              onChange={pick}
            />
          </Field>
          <Field label="Operating days">
            <CommitInput className="text-right" value={days} onCommit={setDays} />
          </Field>
          <Button
            variant="primary"
            className="mt-5"
            disabled={!hub || hubs.length < 2}
            onClick={() => void studio.hubs.close(hub!.id, days)}
          >
            Take it down
          </Button>
        </div>
        {hubs.length < 2 && <p className="text-xs text-muted">The only hub has no other to divert its freight to.</p>}
        {!outage && <AddsTo />}
        {outage?.hubs.map(({ id, name }) => (
          <p key={id}>
            {name} is down. <LinkButton onClick={() => void studio.hubs.reopen(id)}>Bring it back</LinkButton>
          </p>
        ))}
        {reference && <Answer without={reference} />}
        <p className="text-xs text-muted">{OUTAGE_NOTE}</p>
      </Section>
      {reference && <Diversions before={reference} after={study} />}
    </>
  );
}

function Diversions({ before, after }: Record<'before' | 'after', Study>): ReactElement | undefined {
  const {
    values: [was, now],
  } = useQueries([before, after].map((study) => studio.queries.plan(study)));
  if (!was || !now) return undefined;
  const { network } = after;
  const { rehomed } = planDifference(
    { network: before.network, loadPlan: was.loadPlan },
    { network, loadPlan: now.loadPlan },
  );
  const column = (title: string, nameOf: (row: RehomedTerminal) => string): Column<RehomedTerminal> => ({
    title,
    cell: nameOf,
    sortBy: nameOf,
  });
  return (
    <>
      <Section title={`Diversions: ${terminalsChange(rehomed.length)}`}>
        {rehomed.length > 0 && (
          <DataTable
            label="Diverted terminals"
            className="max-h-56"
            rows={rehomed}
            columns={[
              column('Terminal', ({ terminal }) => siteName(network.terminals[terminal])),
              column('Usual hub', ({ from }) => siteName(from)),
              column('Diverted to', ({ to }) => siteName(to)),
            ]}
            onPick={({ terminal, to }) => studio.view.goTo('terminal', network.terminals[terminal], to)}
          />
        )}
      </Section>
      {isStanding(network) && <ChangedRows baseline={before} study={after} />}
    </>
  );
}
