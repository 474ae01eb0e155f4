import { usePanels } from '../../state/page';
import { InspectView } from '../loads/InspectView';
import { SweepView } from '../loads/SweepView';
import { BooksView } from './BooksView';
import { CostOfService } from './CostOfService';
import { ByWeekday } from './DayTopics';
import { ServiceMapView } from './ServiceMapView';
import { LatePlaces, ServiceByDistance, ServiceByFactor } from './ServiceTopics';
import { DirectLoads, Fleet, HubUse, Mileage, Routes } from './TravelTopics';
import { unlessTable } from './UnchangingTable';
import { ViewChooser, type Questions } from './ViewChooser';
import { Prices } from './WhatIfTopics';
import type { ReactElement } from 'react';

export const QUESTIONS: Questions = {
  'How does it travel?': {
    'Loads and shipments': InspectView,
    'Cost by direct-load factor': unlessTable(SweepView, 'direct-load factor'),
    'Routes and sorts': Routes,
    'Direct loads': DirectLoads,
    'Use of the hubs': HubUse,
    Fleet,
    'Distance and CO₂': Mileage,
  },
  'How good is the service?': {
    'Service map': ServiceMapView,
    'The cost of service': unlessTable(CostOfService, 'price of lateness'),
    'Service by distance': ServiceByDistance,
    'Service by direct-load factor': unlessTable(ServiceByFactor, 'direct-load factor'),
    'Where freight is late': LatePlaces,
  },
  'Is the model right?': { 'Against the books': BooksView },
  'What if things change?': {
    'Plans by weekday': ByWeekday,
    'Other prices': Prices,
  },
};

export default function AnalysePanel(): ReactElement {
  const name = usePanels(({ freightView }) => freightView);
  return (
    <ViewChooser questions={QUESTIONS} name={name} onChange={(freightView) => usePanels.setState({ freightView })} />
  );
}
