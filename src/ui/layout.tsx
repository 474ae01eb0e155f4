import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { createPortal } from 'react-dom';

interface SectionProps {
  readonly title: ReactNode;
  /** Small controls to the right of the title. */
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** One block of a panel, with its own padding and a rule beneath. */
export function Section({ title, actions, children }: SectionProps): ReactElement {
  return (
    <section className="flex flex-col gap-2.5 border-b px-4 py-3.5 last:border-b-0">
      <div className="flex min-h-6 items-center justify-between gap-2">
        <h2 className="min-w-0 font-semibold">{title}</h2>
        {actions && <div className="flex shrink-0 items-center gap-1">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

/** A sentence whose signed figures stay whole: a browser would break the line between a sign and a currency. */
export function WithFigures({ children }: { readonly children: string }): ReactNode {
  return children.split(/([−+]\S+)/).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <span key={index} className="whitespace-nowrap">
        {part}
      </span>
    ),
  );
}

/** A list of `Fact`s. */
export function Facts({ children }: { readonly children: ReactNode }): ReactElement {
  return <dl className="flex flex-col gap-1">{children}</dl>;
}

export function Fact({ label, children }: { readonly label: ReactNode; readonly children: ReactNode }): ReactElement {
  return (
    <div className="flex items-baseline justify-between gap-4">
      <dt className="text-muted">{label}</dt>
      <dd className="text-right tabular-nums">{children}</dd>
    </div>
  );
}

const TONES = {
  info: { Icon: Info, box: 'bg-sunken', icon: 'text-accent' },
  warning: { Icon: TriangleAlert, box: 'bg-warning-soft', icon: 'text-warning' },
  error: { Icon: CircleAlert, box: 'bg-warning-soft', icon: 'text-bad' },
};

interface CalloutProps {
  readonly tone?: keyof typeof TONES;
  readonly children: ReactNode;
}

export function Callout({ tone = 'info', children }: CalloutProps): ReactElement {
  const { Icon, box, icon } = TONES[tone];
  return (
    <div role={tone === 'error' ? 'alert' : undefined} className={`flex gap-2 rounded-md px-3 py-2 ${box}`}>
      <Icon aria-hidden size={15} className={`mt-0.5 shrink-0 ${icon}`} />
      <div className="min-w-0 flex-auto break-words">{children}</div>
    </div>
  );
}

export function Badge({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <span className="rounded bg-sunken px-1.5 py-px text-[11px] font-medium whitespace-nowrap text-muted">
      {children}
    </span>
  );
}

/** The text colour for a change in cost: a saving is good. */
export function costTone(change: number): string {
  return Math.abs(change) < 0.5 ? '' : change < 0 ? 'text-good' : 'text-bad';
}

/** A `ref` for an answer that may appear below the fold of the panel. */
export const bringIntoView = (element: HTMLElement | null): void => element?.scrollIntoView({ block: 'nearest' });

/** Settings that are out of sight until asked for, with what they stand at in `summary`. */
export function Fold({
  title,
  summary,
  children,
}: {
  readonly title: string;
  readonly summary: string;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <details>
      <summary className="cursor-pointer">
        {title} <span className="ml-1 text-xs text-muted">{summary}</span>
      </summary>
      <div className="mt-2 flex flex-col gap-2">{children}</div>
    </details>
  );
}

export const TONE_CLASSES = { good: 'text-good', bad: 'text-bad' };

export const MAP_COVER_ID = 'map-cover';

/** Shows its children in the map's place, for as long as it is rendered. */
export function MapCover({ children }: { readonly children: ReactNode }): ReactNode {
  const cover = document.getElementById(MAP_COVER_ID);
  return cover && createPortal(children, cover);
}
