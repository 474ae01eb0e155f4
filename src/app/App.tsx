import { lazy, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { studio, useView } from '../state/page';
import { Boundary, Parts } from '../ui/Boundary';
import { MAP_COVER_ID } from '../ui/layout';
import { FactorSlider } from './FactorSlider';
import { Header } from './Header';
import { Notices } from './Notices';
import { PlanningControl } from './PlanningControl';
import { SidePanel } from './SidePanel';
import { SolveStatus } from './SolveStatus';
import { firstCostsOrSoon } from './startUp';

const MapView = lazy(() => firstCostsOrSoon().then(() => import('../map/MapView')));
const DataDialogs = lazy(() => import('../panels/data/DataDialogs'));
const Caption = lazy(() => import('../panels/present/Caption'));

export function App(): ReactElement {
  const isOpen = useStore(studio.results.store, (results) => !!results);
  return (
    <>
      {isOpen ? <Shell /> : <main className="grid h-dvh place-items-center text-muted">Opening Linehaul Studio…</main>}
      <Notices />
    </>
  );
}

function Shell(): ReactElement {
  const presenting = useView((view) => view.presenting);
  return (
    <div className="flex h-dvh min-h-120 min-w-150 flex-col">
      <Header />
      <div className="relative flex min-h-0 flex-auto upright:flex-col">
        <main className="flex min-h-0 min-w-0 flex-auto flex-col">
          <div className="relative isolate min-h-0 flex-1 bg-sunken contain-strict">
            {/* Not `h-full`: within a contained flex item, WebKit makes that 0 at the next layout. */}
            <div className="absolute inset-0 [&:has(+:not(:empty))]:invisible">
              <Boundary name="The map">
                <MapView />
              </Boundary>
            </div>
            <div id={MAP_COVER_ID} className="absolute inset-0 z-10 bg-surface empty:hidden" />
          </div>
          <div className="isolate flex h-14 shrink-0 items-center gap-5 border-t px-4">
            <FactorSlider />
            {!presenting && <PlanningControl />}
            <SolveStatus />
          </div>
        </main>
        {!presenting && <SidePanel />}
      </div>
      <Parts name="A part of the studio" parts={presenting ? [DataDialogs, Caption] : [DataDialogs]} />
    </div>
  );
}
