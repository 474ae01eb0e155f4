import type { ReactElement, ReactNode } from 'react';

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
