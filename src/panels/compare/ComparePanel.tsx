import { ArrowLeftRight } from 'lucide-react';
import { lazy, useMemo, type ReactElement } from 'react';
import { compare } from '../../report/comparison';
import { capacityWarning, comparisonFinding, daysFinding, unlikeWarning } from '../../report/findings';
import { useFormat, usePanels, useWorkspace } from '../../state/page';
import { useSides } from '../../state/usePlans';
import { comparedScenarios } from '../../state/view/panels';
import type { NamedScenario } from '../../state/work/workspace';
import { Boundary } from '../../ui/Boundary';
import { IconButton } from '../../ui/Button';
import { Field, Select } from '../../ui/fields';
import { Callout, MapCover, Section, WithFigures } from '../../ui/layout';
import { Progress } from '../../ui/Progress';
import { Term } from '../../ui/Term';
import { splitSentence } from '../../wording/searches';
import { BridgeSection } from './BridgeSection';
import { BusinessCase } from './BusinessCase';
import { DifferenceSection } from './DifferenceSection';
import { ScenarioTable } from './ScenarioTable';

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
  const { sides, done, fault } = useSides(
    useMemo(() => [before, after], [before, after]),
    'soon',
  );
  const comparison = useMemo(() => sides[0] && sides[1] && compare(sides[0], sides[1]), [sides]);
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
            <WithFigures>{daysFinding(comparison, format)}</WithFigures>
          </p>
        )}
        {comparison?.split && (
          <p data-finding="split">
            <WithFigures>{splitSentence(comparison.split, format)}</WithFigures>
          </p>
        )}
        {overCapacity && <Callout tone="warning">{overCapacity}</Callout>}
        {warning && (
          <Callout tone="warning">
            <span className="font-semibold">Not like with like.</span> {warning}
          </Callout>
        )}
      </section>
      {comparison && (
        <>
          <BusinessCase comparison={comparison} />
          <BridgeSection comparison={comparison} />
          <DifferenceSection comparison={comparison} />
          <MapCover>
            <Boundary name="The comparison’s maps">
              <ComparedMaps comparison={comparison} />
            </Boundary>
          </MapCover>
        </>
      )}
    </>
  );
}
