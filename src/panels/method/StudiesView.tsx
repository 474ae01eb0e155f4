import type { ReactElement } from 'react';
import { usePanels } from '../../state/page';
import { Consolidation, Geography, Sizes } from '../analyse/FreightTopics';
import { ViewChooser, type Questions } from '../analyse/ViewChooser';
import { HighSpeed, Volume } from '../analyse/WhatIfTopics';

export const STUDIES: Questions = {
  'Freight patterns': { 'Shipment sizes': Sizes, 'Why hubs pay': Consolidation, Geography },
  'Scale and speed': { 'More or less volume': Volume, 'A high-speed network': HighSpeed },
};

/** The thesis's studies, on the network shown. */
export function StudiesView(): ReactElement {
  const name = usePanels(({ studyView }) => studyView);
  return <ViewChooser questions={STUDIES} name={name} onChange={(studyView) => usePanels.setState({ studyView })} />;
}
