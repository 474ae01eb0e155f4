import { Maximize2 } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { IconButton } from './Button';
import { Dialog } from './Dialog';

interface EnlargeProps {
  readonly title: string;
  /** Rendered only while it is open. It is given the function that closes it. */
  readonly children: (close: () => void) => ReactNode;
}

/** A button that opens a wide chart or table large. */
export function Enlarge({ title, children }: EnlargeProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <IconButton small icon={Maximize2} label={`Open large: ${title}`} onClick={() => setOpen(true)} />
      {isOpen && (
        <Dialog title={title} size="large" onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}
