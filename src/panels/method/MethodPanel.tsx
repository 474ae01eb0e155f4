import type { ComponentType, ReactElement } from 'react';
import { isStanding } from '../../engine/network/usedParameters';
import { useFormat, usePanels, useResults } from '../../state/page';
import type { MethodPage } from '../../state/view/panels';
import { Parts } from '../../ui/Boundary';
import { Fact, Facts, Section } from '../../ui/layout';
import { Segmented } from '../../ui/Segmented';
import { Term } from '../../ui/Term';
import { AwaitingPlan } from '../analyse/useAnalyses';
import { EmptiesView } from './EmptiesView';
import { LastChange } from './LastChange';
import { MethodView, StandingMethod } from './MethodView';
import { PairsView } from './PairsView';
import { StudiesView } from './StudiesView';

const PAGES: Record<MethodPage, readonly ComponentType[]> = {
  'Load plan': [MethodView, OtherCosts],
  'Hub pairs': [PairsView, LastChange],
  Empties: [EmptiesView],
  Studies: [StudiesView],
};
/** A standing plan is one table for the whole network, and is not solved hub pair by hub pair. */
const STANDING_PAGES: Partial<typeof PAGES> = {
  'Load plan': [StandingMethod, OtherCosts],
  Empties: PAGES.Empties,
  Studies: PAGES.Studies,
};

export default function MethodPanel(): ReactElement {
  const pages = useResults(({ network }) => (isStanding(network) ? STANDING_PAGES : PAGES));
  const asked = usePanels((panels) => panels.methodPage);
  const view = asked in pages ? asked : 'Load plan';
  const hasPlan = useResults(({ status }) => status !== 'no-hubs' && status !== 'blocked');
  return (
    <>
      <div className="px-4 pt-3">
        <Segmented
          label="Part of the method"
          value={view}
          choices={(Object.keys(pages) as MethodPage[]).map((value) => ({ value, label: value }))}
          onChange={(chosen) => usePanels.setState({ methodPage: chosen })}
        />
      </div>
      {hasPlan || view === 'Studies' ? <Parts key={view} name="This page" parts={pages[view]!} /> : <AwaitingPlan />}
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
