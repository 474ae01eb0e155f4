import type { ReactElement } from 'react';
import { useHeadline } from '../state/page';
import { Term } from '../ui/Term';
import { formatPercent, signed } from '../wording/numbers';
import { dayBandName } from '../wording/service';

const HEADINGS = ['1 day', '2', '3', '4+'];

/** The shares of the freight in 1, 2, 3 and more days, with their changes in points. A figure of the headline. */
export function TransitDayShares({ isProvisional }: { readonly isProvisional: boolean }): ReactElement {
  const { dayShares, dayPoints } = useHeadline();
  return (
    <>
      {HEADINGS.map((heading, band) => (
        <div
          key={heading}
          className={`min-w-9 shrink-0 text-right whitespace-nowrap tabular-nums ${band === 3 ? 'box-content pr-3.5' : 'mr-1'}`}
        >
          <dt className="text-[11px] leading-4 text-muted">
            {band === 0 ? (
              <Term name="transit days">{heading}</Term>
            ) : (
              <>
                <span aria-hidden>{heading}</span>
                <span className="sr-only">{dayBandName(band, HEADINGS.length)}</span>
              </>
            )}
          </dt>
          <dd
            data-figure={`days-${band + 1}`}
            className={`text-[13px] leading-6 font-medium ${isProvisional ? 'provisional' : ''}`}
          >
            {dayShares ? formatPercent(dayShares[band], 0) : '–'}
          </dd>
          <dd className="h-3.5 text-[11px] leading-3.5 text-muted">
            {!!dayPoints?.[band] && signed(dayPoints[band], 1)}
          </dd>
        </div>
      ))}
    </>
  );
}
