import { ExhibitCard } from '../../charts/ExhibitCard';
import { serviceChangesExhibit } from '../../charts/exhibits/transitDays';
import { compare } from '../../report/comparison';
import { assumptionsWarning, capacityWarning, daysFinding, unlikeWarning } from '../../report/findings';
import { comparisonFinding } from '../../report/verdict';
import { studio, useFormat, usePanels, useWorkspace } from '../../state/page';
import { useSides } from '../../state/usePlans';
import { useQuery } from '../../state/useQuery';
import { comparedScenarios } from '../../state/view/panels';
import type { NamedScenario } from '../../state/work/workspace';
import { Boundary } from '../../ui/Boundary';
import { IconButton } from '../../ui/Button';
import { Field, Select } from '../../ui/fields';
import { Callout, MapCover, Section, WithFigures } from '../../ui/layout';
import { Progress } from '../../ui/Progress';
import { Term } from '../../ui/Term';
import { splitSentence } from '../../wording/searches';
import { MeetingBridge } from '../standing/MeetingBridge';
import { BridgeSection, EffectsSection } from './BridgeSection';
import { BusinessCase } from './BusinessCase';
import { DifferenceSection } from './DifferenceSection';
import { ScenarioTable } from './ScenarioTable';
import { ArrowLeftRight } from 'lucide-react';
import { lazy, useMemo, type ReactElement } from 'react';

const ComparedMaps = lazy(() => import('./ComparedMaps'));

export default function ComparePanel(): ReactElement {
  const pair = comparedScenarios(useWorkspace(), usePanels());
  return (
    <>
      {pair ? (
        <Pair before={pair[0]} after={pair[1]} />
      ) : (
        <Section title="Compare two scenarios">
          <p className="text-muted">
            Drag a hub, or make any other change, and a what-if <Term name="scenario" /> appears. It is compared here
            with the <Term name="baseline" />: on the map, in cost and in service.
          </p>
        </Section>
      )}
      <ScenarioTable />
    </>
  );
}

function Pair({ before, after }: { readonly before: NamedScenario; readonly after: NamedScenario }): ReactElement {
  const { scenarios } = useWorkspace();
  const format = useFormat();
  const {
    sides: [from, to],
    ...solving
  } = useSides(
    useMemo(() => [before, after], [before, after]),
    'soon',
  );
  const { value: days, ...whole } = useQuery(from && to && studio.queries.change(from.study, to.study));
  const { value: effects, ...parts } = useQuery(
    from && to && days ? studio.queries.effects(from.study, to.study) : undefined,
  );
  const { value: changed, ...timing } = useQuery(from && to && studio.analyses.serviceChanges(from, to));
  const comparison = useMemo(
    () => from && to && days && effects && changed && compare(from, to, days, effects),
    [from, to, days, effects, changed],
  );
  const slower = useMemo(
    () => to && changed && serviceChangesExhibit({ network: to.network, format }, changed),
    [to, changed, format],
  );
  const done = (solving.done + (whole.done ?? 0) + (parts.done ?? 0)) / 3;
  const fault = solving.fault ?? whole.fault ?? parts.fault ?? timing.fault;
  const assumptions = comparison && assumptionsWarning(comparison);
  const warning = comparison && unlikeWarning(comparison);
  const overCapacity = comparison && capacityWarning(comparison.after);
  const choices = scenarios.map(({ id, name }) => ({ value: id, label: name }));
  // Choosing the scenario on the other side swaps the two.
  const choose = (beforeId: string, afterId: string): void =>
    usePanels.setState(beforeId === afterId ? { beforeId: after.id, afterId: before.id } : { beforeId, afterId });

  return (
    <>
      <section aria-label="Comparison" className="flex flex-col gap-2.5 border-b px-4 py-3.5">
        <div className="grid grid-cols-[1fr_auto_1fr] items-end gap-1">
          <Field label="From">
            <Select value={before.id} choices={choices} onChange={(id) => choose(id, after.id)} />
          </Field>
          <IconButton icon={ArrowLeftRight} label="Swap the sides" onClick={() => choose(after.id, before.id)} />
          <Field label="To">
            <Select value={after.id} choices={choices} onChange={(id) => choose(before.id, id)} />
          </Field>
        </div>
        {comparison ? (
          <p data-finding="comparison" className="text-[15px] leading-5 font-semibold break-words">
            {comparisonFinding(comparison, format)}.
          </p>
        ) : fault ? (
          <Callout tone="error">These cannot be compared: {fault}</Callout>
        ) : (
          <Progress label="Finishing both load plans, and pricing the days" done={done} />
        )}
        {comparison && (
          <p data-finding="days" className="text-xs text-muted">
            <WithFigures>{daysFinding(comparison.days, format)}</WithFigures>
          </p>
        )}
        {comparison?.split && (
          <p data-finding="split">
            <WithFigures>{splitSentence(comparison.split, format)}</WithFigures>
          </p>
        )}
        {overCapacity && <Callout tone="warning">{overCapacity}</Callout>}
        {assumptions && (
          <Callout tone="warning">
            <span className="font-semibold">Changed assumptions.</span> {assumptions}
          </Callout>
        )}
        {warning && (
          <Callout tone="warning">
            <span className="font-semibold">Not like with like.</span> {warning}
          </Callout>
        )}
      </section>
      {comparison && changed && slower && (
        <>
          <EffectsSection comparison={comparison} />
          <BusinessCase comparison={comparison} />
          <ExhibitCard exhibit={slower} />
          <MeetingBridge comparison={comparison} />
          <BridgeSection comparison={comparison} />
          <DifferenceSection comparison={comparison} />
          <MapCover>
            <Boundary name="The comparison’s maps">
              <ComparedMaps comparison={comparison} changed={changed} />
            </Boundary>
          </MapCover>
        </>
      )}
    </>
  );
}
