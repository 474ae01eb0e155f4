// Where the parts of the studio plug into the shell. Each is `lazy`, so that its code loads when it is first shown.
import { lazy, type ComponentType } from 'react';
import type { Selection, TabId } from '../state/view/view';

/** In the order of the planner's work. How plans are solved comes last, out of the way. */
export const TABS: Record<TabId, { readonly title: string; readonly Panel: ComponentType }> = {
  overview: { title: 'Overview', Panel: lazy(() => import('../panels/overview/OverviewPanel')) },
  hubs: { title: 'Hubs', Panel: lazy(() => import('../panels/hubs/HubsPanel')) },
  freight: { title: 'Freight', Panel: lazy(() => import('../panels/analyse/AnalysePanel')) },
  compare: { title: 'Compare', Panel: lazy(() => import('../panels/compare/ComparePanel')) },
  data: { title: 'Data', Panel: lazy(() => import('../panels/data/DataPanel')) },
  method: { title: 'Method', Panel: lazy(() => import('../panels/method/MethodPanel')) },
};

const SiteTable = lazy(() => import('../panels/standing/SiteTable'));

/** Shown one under another in a card over the map, while something of that kind is selected. */
export const INSPECTORS: Record<Selection['kind'], readonly ComponentType[]> = {
  hub: [
    lazy(() => import('../panels/hubs/HubActions')),
    lazy(() => import('../panels/loads/SiteInspector')),
    SiteTable,
  ],

  terminal: [
    lazy(() => import('../panels/hubs/MakeHub')),
    lazy(() => import('../panels/hubs/WhyThisHub')),
    lazy(() => import('../panels/loads/SiteInspector')),
    SiteTable,
  ],

  lane: [lazy(() => import('../panels/loads/LaneTermsEditor')), lazy(() => import('../panels/loads/LaneInspector'))],

  load: [lazy(() => import('../panels/loads/LoadInspector'))],

  shipment: [lazy(() => import('../panels/loads/ShipmentInspector'))],
};
