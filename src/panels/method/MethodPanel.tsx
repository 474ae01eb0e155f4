import type { ComponentType, ReactElement } from 'react';
import { useFormat, usePanels, useResults } from '../../state/page';
import type { MethodPage } from '../../state/view/panels';
import { Parts } from '../../ui/Boundary';
import { Fact, Facts, Section } from '../../ui/layout';
import { Segmented } from '../../ui/Segmented';
import { Term } from '../../ui/Term';
import { AwaitingPlan } from '../analyse/useAnalyses';
import { EmptiesView } from './EmptiesView';
import { LastChange } from './LastChange';
import { MethodView } from './MethodView';
import { PairsView } from './PairsView';

const PAGES: Record<MethodPage, readonly ComponentType[]> = {
  'Load plan': [MethodView, OtherCosts],
  'Hub pairs': [PairsView, LastChange],
  Empties: [EmptiesView],
};
const CHOICES = (Object.keys(PAGES) as MethodPage[]).map((value) => ({ value, label: value }));

export default function MethodPanel(): ReactElement {
  const view = usePanels((panels) => panels.methodPage);
  const hasPlan = useResults(({ status }) => status !== 'no-hubs' && status !== 'blocked');
  if (!hasPlan) return <AwaitingPlan />;
  return (
    <>
      <div className="px-4 pt-3">
        <Segmented
          label="Part of the method"
          value={view}
          choices={CHOICES}
          onChange={(chosen) => usePanels.setState({ methodPage: chosen })}
        />
      </div>
      <Parts key={view} name="This page" parts={PAGES[view]} />
    </>
  );
}

/** The costs on the way to the total. No advice rests on them. */
function OtherCosts(): ReactElement {
  const { plan, networkCost } = useResults((results) => results);
  const format = useFormat();
  return (
    <Section title="Other costs a day">
      <Facts>
        <Fact
          label={
            <>
              <Term name="loaded cost">Loaded cost</Term>, before empties
            </>
          }
        >
          {plan ? format.money(plan.cost.loaded) : '–'}
        </Fact>
        <Fact
          label={
            <>
              <Term name="network cost">Network cost</Term>, with no direct loads
            </>
          }
        >
          {networkCost ? format.money(networkCost.total) : '–'}
        </Fact>
      </Facts>
    </Section>
  );
}
