import { usePanels } from '../../state/page';
import { InspectView } from '../loads/InspectView';
import { SweepView } from '../loads/SweepView';
import { BooksView } from './BooksView';
import { CostOfService } from './CostOfService';
import { ByWeekday } from './DayTopics';
import { Consolidation, Geography, Sizes } from './FreightTopics';
import { ServiceMapView } from './ServiceMapView';
import { LatePlaces, ServiceByDistance, ServiceByFactor } from './ServiceTopics';
import { DirectLoads, Fleet, HubUse, Mileage, Routes } from './TravelTopics';
import { HighSpeed, Prices, Volume } from './WhatIfTopics';
import { createElement, type ComponentType, type ReactElement } from 'react';

/** The views of the Freight tab by their names, under the questions that they answer. */
export const QUESTIONS: Record<string, Record<string, ComponentType>> = {
  'How does it travel?': {
    'Loads and shipments': InspectView,
    'Cost by direct-load factor': SweepView,
    'Routes and sorts': Routes,
    'Direct loads': DirectLoads,
    'Use of the hubs': HubUse,
    Fleet,
    'Distance and CO₂': Mileage,
  },
  'How good is the service?': {
    'Service map': ServiceMapView,
    'The cost of service': CostOfService,
    'Service by distance': ServiceByDistance,
    'Service by direct-load factor': ServiceByFactor,
    'Where freight is late': LatePlaces,
  },
  'Is the model right?': { 'Against the books': BooksView },
  'What is our freight like?': { 'Shipment sizes': Sizes, 'Why hubs pay': Consolidation, Geography },
  'What if things change?': {
    'More or less volume': Volume,
    'Plans by weekday': ByWeekday,
    'Other prices': Prices,
    'A high-speed network': HighSpeed,
  },
};

const VIEWS = new Map(Object.values(QUESTIONS).flatMap((views) => Object.entries(views)));

export default function AnalysePanel(): ReactElement {
  const name = usePanels(({ freightView = 'Loads and shipments' }) => freightView);
  return (
    <>
      <div className="sticky top-0 z-20 border-b bg-surface px-4 py-2.5">
        <select
          aria-label="View"
          value={name}
          onChange={({ target }) => usePanels.setState({ freightView: target.value })}
          className="h-9 w-full rounded-md border bg-surface px-2 font-semibold"
        >
          {Object.entries(QUESTIONS).map(([question, views]) => (
            <optgroup key={question} label={question}>
              {Object.keys(views).map((view) => (
                <option key={view}>{view}</option>
              ))}
            </optgroup>
          ))}
        </select>
      </div>
      {createElement(VIEWS.get(name)!)}
    </>
  );
}
