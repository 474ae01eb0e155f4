import { ToggleGroup } from 'radix-ui';
import type { ComponentType, ReactElement } from 'react';
import { usePanels } from '../../state/page';
import { Segmented } from '../../ui/Segmented';
import { ByWeekday } from './DayTopics';
import { Consolidation, Geography, Sizes } from './FreightTopics';
import { LatePlaces, ServiceByDistance, ServiceByFactor } from './ServiceTopics';
import { DirectLoads, Fleet, HubUse, Mileage, Routes } from './TravelTopics';
import { HighSpeed, Prices, Volume } from './WhatIfTopics';

const QUESTIONS: Record<string, Record<string, ComponentType>> = {
  'What is our freight like?': { Sizes, 'Why hubs pay': Consolidation, Geography },
  'How does it travel?': { Routes, 'Direct loads': DirectLoads, Hubs: HubUse, Fleet, 'Distance, CO₂': Mileage },
  'How good is the service?': {
    'By distance': ServiceByDistance,
    'By factor': ServiceByFactor,
    'Where it is late': LatePlaces,
  },
  'What if things change?': { Volume, 'By weekday': ByWeekday, Prices, 'High speed': HighSpeed },
};

export default function AnalysePanel(): ReactElement {
  const { question = Object.keys(QUESTIONS)[0], topics } = usePanels();
  const names = Object.keys(QUESTIONS[question]);
  const topic = topics[question] ?? names[0];
  const Topic = QUESTIONS[question][topic];
  return (
    <>
      <div className="flex flex-col gap-2 border-b px-4 py-3">
        <ToggleGroup.Root
          type="single"
          aria-label="Question"
          value={question}
          onValueChange={(chosen) => chosen && usePanels.setState({ question: chosen })}
          className="grid grid-cols-2 gap-1.5"
        >
          {Object.keys(QUESTIONS).map((text) => (
            <ToggleGroup.Item
              key={text}
              value={text}
              className="h-8 truncate rounded-md border px-1 font-medium hover:bg-sunken data-[state=on]:border-accent data-[state=on]:bg-accent-soft data-[state=on]:text-accent"
            >
              {text}
            </ToggleGroup.Item>
          ))}
        </ToggleGroup.Root>
        <Segmented
          label="Topic"
          value={topic}
          choices={names.map((name) => ({ value: name, label: name }))}
          onChange={(chosen) => usePanels.setState({ topics: { ...topics, [question]: chosen } })}
        />
      </div>
      <Topic />
    </>
  );
}
