import type { ReactElement } from 'react';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { GLOSSARY } from '../../ui/glossary';
import { showGuideStep } from './Guide';

const KEYS = {
  Tab: 'Reaches every control, and each hub on the map.',
  'Arrow keys': 'Move the hub that has the focus, five times as far with Shift. On the map itself they pan.',
  Enter: 'Selects a hub, or drops the one being moved.',
  Escape: 'Cancels a drag or a preview, or clears the selection.',
  'Ctrl+K': 'Finds any site, lane, view, parameter or action as you type.',
  'Ctrl+Z, Ctrl+Y': 'Undo and redo. On a Mac, ⌘Z and ⇧⌘Z.',
};

function Definitions({ title, entries }: { readonly title: string; readonly entries: object }): ReactElement {
  return (
    <section>
      <h3 className="mb-1.5 text-xs font-medium text-muted">{title}</h3>
      <dl>
        {Object.entries(entries).map(([name, meaning]) => (
          <div key={name} className="flex gap-4 border-t py-1.5">
            <dt className="w-32 shrink-0 font-medium first-letter:uppercase">{name}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export function HelpDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const restart = (): void => {
    showGuideStep(0);
    onClose();
  };
  return (
    <Dialog
      title="Help"
      description="Linehaul Studio runs wholly in this browser. Your data never leaves it."
      size="medium"
      onClose={onClose}
      footer={<Button onClick={restart}>Show the guide again</Button>}
    >
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard must be able to scroll it */}
      <article tabIndex={0} className="flex flex-col gap-4 outline-none">
        <Definitions title="Keys" entries={KEYS} />
        <Definitions title="Terms" entries={GLOSSARY} />
      </article>
    </Dialog>
  );
}
