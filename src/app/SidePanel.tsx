import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
import { studio, useView } from '../state/page';
import type { TabId } from '../state/view/view';
import { Boundary } from '../ui/Boundary';
import { Guide } from './guide/Guide';
import { Inspector } from './Inspector';
import { TABS } from './slots';

export function SidePanel(): ReactElement {
  const tab = useView((view) => view.tab);
  const tabs = Object.entries(TABS);
  return (
    <aside
      aria-label="Details"
      className="flex w-100 shrink-0 flex-col border-l 2xl:w-112 upright:h-[42%] upright:w-full upright:border-t upright:border-l-0"
    >
      <Guide />
      <Tabs.Root
        value={tab}
        onValueChange={(id) => studio.view.openTab(id as TabId)}
        className="flex min-h-0 flex-1 flex-col contain-strict"
      >
        <Tabs.List aria-label="Panels" className="flex shrink-0 border-b px-2">
          {tabs.map(([id, { title }]) => (
            <Tabs.Trigger
              key={id}
              value={id}
              className="-mb-px h-10 border-b-2 border-transparent px-2 font-medium text-muted -outline-offset-2! last:ml-auto last:text-xs last:font-normal hover:text-ink data-[state=active]:border-accent data-[state=active]:text-ink"
            >
              {title}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {tabs.map(([id, { title, Panel }]) => (
          <Tabs.Content
            key={id}
            value={id}
            className="relative isolate min-h-0 flex-1 overflow-y-auto -outline-offset-2!"
          >
            <Boundary name={`The ${title} panel`}>
              <Panel />
            </Boundary>
          </Tabs.Content>
        ))}
      </Tabs.Root>
      <Inspector />
    </aside>
  );
}
