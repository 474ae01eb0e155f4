import { ChevronsLeft, ChevronsRight } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
import { studio, useView } from '../state/page';
import type { TabId } from '../state/view/view';
import { IconButton } from '../ui/Button';
import { Guide } from './guide/Guide';
import { Inspector } from './Inspector';
import { Parts } from '../ui/Boundary';
import { TABS } from './slots';

export function SidePanel(): ReactElement {
  const tab = useView((view) => view.tab);
  const wide = useView((view) => view.wide);
  const tabs = Object.entries(TABS).filter(([, { parts }]) => parts.length > 0);
  return (
    <aside
      aria-label="Details"
      className={`flex shrink-0 flex-col border-l contain-strict ${wide ? 'w-[54%]' : 'w-100 2xl:w-112'}`}
    >
      <Guide />
      <Tabs.Root
        value={tab}
        onValueChange={(id) => studio.view.openTab(id as TabId)}
        className="flex min-h-0 flex-1 flex-col"
      >
        <div className="flex items-center border-b pr-1 pl-2">
          <Tabs.List aria-label="Panels" className="flex flex-auto">
            {tabs.map(([id, { title }]) => (
              <Tabs.Trigger
                key={id}
                value={id}
                className="-mb-px h-10 border-b-2 border-transparent px-2 font-medium text-muted -outline-offset-2! hover:text-ink data-[state=active]:border-accent data-[state=active]:text-ink"
              >
                {title}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <IconButton
            small
            icon={wide ? ChevronsRight : ChevronsLeft}
            label={wide ? 'Narrow the panel' : 'Widen the panel'}
            onClick={() => useView.setState({ wide: !wide })}
          />
        </div>
        {tabs.map(([id, { title, parts }]) => (
          <Tabs.Content
            key={id}
            value={id}
            className="relative isolate min-h-0 flex-1 overflow-y-auto -outline-offset-2!"
          >
            <Parts name={`The ${title} panel`} parts={parts} />
          </Tabs.Content>
        ))}
      </Tabs.Root>
      <Inspector />
    </aside>
  );
}
