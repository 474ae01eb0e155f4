import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { IconButton } from './Button';

const WIDTHS = { small: 'w-md', medium: 'w-2xl', large: 'w-5xl', sheet: 'h-full w-full' };

interface DialogProps {
  readonly title: string;
  readonly description?: ReactNode;
  /** A `sheet` fills the window, for big tables and charts. */
  readonly size?: keyof typeof WIDTHS;
  readonly onClose: () => void;
  /** Buttons for the bottom right. */
  readonly footer?: ReactNode;
  readonly children?: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, description, size = 'small', onClose, footer, children }: DialogProps): ReactElement {
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        {/* Radix's own overlay injects a style element, which the content security policy forbids. */}
        <div className="pointer-events-auto fixed inset-0 z-40 flex items-center justify-center bg-black/40 p-5">
          <Primitive.Content
            className={`floating flex max-h-full max-w-full flex-col outline-none ${WIDTHS[size]}`}
            // In a field that is being edited, Escape only puts the value back.
            onEscapeKeyDown={(event) => document.activeElement?.matches('[data-draft]') && event.preventDefault()}
            {...(description ? {} : { 'aria-describedby': undefined })}
          >
            <div className="px-5 pt-4 pr-12 pb-3">
              <Primitive.Title className="text-base font-semibold">{title}</Primitive.Title>
              {description && <Primitive.Description className="mt-1 text-muted">{description}</Primitive.Description>}
            </div>
            <div className="flex min-h-0 flex-auto flex-col gap-3 overflow-auto px-5 pt-1 pb-4">{children}</div>
            {footer && <div className="flex items-center justify-end gap-2 border-t px-5 py-3">{footer}</div>}
            <div className="relative order-first">
              <IconButton icon={X} label="Close" onClick={onClose} className="absolute top-3 right-3" />
            </div>
          </Primitive.Content>
        </div>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
