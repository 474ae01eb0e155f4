// Where the parts of the studio plug into the shell. Each is `lazy`, so that its code loads when it is first shown.
import { lazy, type ComponentType } from 'react';
import type { Selection, TabId } from '../state/view/view';

interface Tab {
  readonly title: string;
  /** Shown one under another. A tab with none is left out. */
  readonly parts: readonly ComponentType[];
}

export const TABS: Record<TabId, Tab> = {
  overview: {
    title: 'Overview',
    parts: [lazy(() => import('../panels/overview/OverviewPanel')), lazy(() => import('../panels/loads/PlanDigest'))],
  },
  hubs: {
    title: 'Hubs',
    parts: [lazy(() => import('../panels/hubs/HubsPanel'))],
  },
  loads: {
    title: 'Loads',
    parts: [lazy(() => import('../panels/loads/LoadsPanel'))],
  },
  analyse: {
    title: 'Analyse',
    parts: [lazy(() => import('../panels/analyse/AnalysePanel'))],
  },
  compare: {
    title: 'Compare',
    parts: [lazy(() => import('../panels/compare/ComparePanel'))],
  },
  data: {
    title: 'Data',
    parts: [lazy(() => import('../panels/data/DataPanel'))],
  },
};

/** Shown one under another at the foot of the side panel, on any tab, while something of that kind is selected. */
export const INSPECTORS: Record<Selection['kind'], readonly ComponentType[]> = {
  hub: [lazy(() => import('../panels/hubs/HubActions')), lazy(() => import('../panels/loads/SiteInspector'))],

  terminal: [lazy(() => import('../panels/hubs/WhyThisHub')), lazy(() => import('../panels/loads/SiteInspector'))],

  lane: [lazy(() => import('../panels/loads/LaneTermsEditor')), lazy(() => import('../panels/loads/LaneInspector'))],

  load: [lazy(() => import('../panels/loads/LoadInspector'))],

  shipment: [lazy(() => import('../panels/loads/ShipmentInspector'))],
};

/** Menus and buttons at the right of the header. There is room for three or four icons. */
export const HEADER_TOOLS: readonly ComponentType[] = [lazy(() => import('../panels/present/PresentTools'))];
