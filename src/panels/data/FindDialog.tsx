import { Command } from 'cmdk';
import { useMemo, type ReactElement } from 'react';
import { groupBy } from '../../engine/groupBy';
import { usePanels, useResults, useWorkspace } from '../../state/page';
import { Dialog } from '../../ui/Dialog';
import { closeDataDialog } from './dataDialogs';
import { findables, MOST_OF_A_KIND } from './findables';

/** Finds a site, a lane, a shipment or an action by typing. Each word typed must begin a word of its name. */
export default function FindDialog(): ReactElement {
  const text = usePanels(({ findText }) => findText ?? '');
  const results = useResults((all) => all);
  const workspace = useWorkspace();
  const found = useMemo(() => findables(text, workspace, results), [text, workspace, results]);
  return (
    <Dialog title="Find" onClose={closeDataDialog}>
      <Command label="Find" shouldFilter={false} loop className="flex flex-col gap-2">
        <Command.Input
          value={text}
          onValueChange={(findText) => usePanels.setState({ findText })}
          // The dialog selects all the text of the field that it focuses, and the next key would replace it.
          onFocus={({ target }) =>
            queueMicrotask(() => target.setSelectionRange(target.value.length, target.value.length))
          }
          placeholder="A site, “Memphis to Dallas”, or an action"
          className="h-9 rounded-md border bg-surface px-2.5 placeholder:text-muted"
        />
        <Command.List className="h-80 overflow-y-auto">
          <Command.Empty className="px-2 py-3 text-muted">Nothing has that name.</Command.Empty>
          {[...groupBy(found, ({ kind }) => kind)].flatMap(([kind, items]) =>
            items.slice(0, MOST_OF_A_KIND).map(({ label, run }, index) => (
              <Command.Item
                key={`${kind} ${index} ${label}`}
                value={`${kind} ${index} ${label}`}
                onSelect={() => {
                  closeDataDialog();
                  run();
                }}
                className="flex h-8 cursor-pointer items-center justify-between gap-3 rounded px-2 data-[selected=true]:bg-accent-soft"
              >
                <span className="truncate">{label}</span>
                <span className="text-xs text-muted">{kind}</span>
              </Command.Item>
            )),
          )}
        </Command.List>
      </Command>
    </Dialog>
  );
}
