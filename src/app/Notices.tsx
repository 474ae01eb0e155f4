import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { studio, useNotices } from '../state/page';
import { Button, IconButton } from '../ui/Button';
import { Callout } from '../ui/layout';

/** Over the side panel, so that none hides a hub or opens under a finger on the map. */
export function Notices(): ReactElement {
  const notices = useNotices();
  return (
    <section
      aria-label="Notices"
      aria-live="polite"
      className="pointer-events-none fixed right-3 bottom-22 z-50 flex w-94 flex-col gap-2"
    >
      {notices.map(({ id, tone, message, action }) => (
        <div key={id} className="floating pointer-events-auto">
          <Callout tone={tone}>
            <div className="flex items-start gap-2">
              <p className="min-w-0 flex-auto whitespace-pre-line">{message}</p>
              {action && (
                <Button small onClick={action.run}>
                  {action.label}
                </Button>
              )}
              <IconButton small icon={X} label="Dismiss" onClick={() => studio.notices.dismiss(id)} />
            </div>
          </Callout>
        </div>
      ))}
    </section>
  );
}
