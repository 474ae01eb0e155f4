import { Tooltip } from 'radix-ui';
import { memo, useState, type ReactElement, type ReactNode } from 'react';
import { GLOSSARY, type TermName } from './glossary';

interface TermProps {
  readonly name: TermName;
  /** The words as they stand in the text; left out, the term itself. */
  readonly children?: ReactNode;
}

/** A word that explains itself when pointed at, focused or tapped. */
export const Term = memo(function Term({ name, children = name }: TermProps): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <Tooltip.Provider delayDuration={250}>
      <Tooltip.Root open={open} onOpenChange={setOpen}>
        <Tooltip.Trigger
          type="button"
          className="cursor-help! [text-align:inherit] underline decoration-muted/60 decoration-dotted underline-offset-3"
          onClick={(event) => {
            event.preventDefault();
            setOpen(true);
          }}
        >
          {children}
        </Tooltip.Trigger>
        <Tooltip.Portal>
          <Tooltip.Content sideOffset={6} collisionPadding={8} className="floating z-50 max-w-72 px-3 py-2 text-xs">
            <span className="block font-semibold first-letter:uppercase">{name}</span>
            {GLOSSARY[name]}
          </Tooltip.Content>
        </Tooltip.Portal>
      </Tooltip.Root>
    </Tooltip.Provider>
  );
});
