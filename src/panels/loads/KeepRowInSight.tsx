import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';

/** Picking a row opens the inspector, which takes room from the panel: this scrolls so that the row stays in sight. */
export function KeepRowInSight({ children }: { readonly children: ReactNode }): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  const row = useRef<Element>(null);
  useEffect(() => {
    const panel = holder.current?.closest('[role=tabpanel]');
    const observer = new ResizeObserver(() => row.current?.scrollIntoView({ block: 'nearest' }));
    if (panel) observer.observe(panel);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={holder} onClickCapture={({ target }) => (row.current = (target as Element).closest('tbody tr'))}>
      {children}
    </div>
  );
}
