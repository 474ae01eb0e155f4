import type { ComponentType, ReactElement } from 'react';
import { usePanels, useResults } from '../../state/page';
import type { LoadsView } from '../../state/view/panels';
import { Segmented } from '../../ui/Segmented';
import { AwaitingPlan } from '../analyse/useAnalyses';
import { EmptiesView } from './EmptiesView';
import { InspectView } from './InspectView';
import { MethodView } from './MethodView';
import { PairsView } from './PairsView';
import { SweepView } from './SweepView';
import { WarningsView } from './WarningsView';

const VIEWS: Record<LoadsView, ComponentType> = {
  Factor: SweepView,
  Inspect: InspectView,
  Method: MethodView,
  'Hub pairs': PairsView,
  Empties: EmptiesView,
  Warnings: WarningsView,
};
const CHOICES = (Object.keys(VIEWS) as LoadsView[]).map((value) => ({ value, label: value }));

export default function LoadsPanel(): ReactElement {
  const view = usePanels((panels) => panels.loadsView);
  const hasPlan = useResults(({ status }) => status !== 'no-hubs' && status !== 'blocked');
  const View = VIEWS[view];
  if (!hasPlan) return <AwaitingPlan />;
  return (
    <>
      <div className="px-3 pt-3 [&_button]:px-1">
        <Segmented
          label="View of the load plan"
          value={view}
          choices={CHOICES}
          onChange={(chosen) => usePanels.setState({ loadsView: chosen })}
        />
      </div>
      <View />
    </>
  );
}
