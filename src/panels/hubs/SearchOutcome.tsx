import type { ReactElement } from 'react';
import { studio, useFormat, useHubSearch, usePreview, useResults } from '../../state/page';
import type { Finding } from '../../state/search/finding';
import type { SearchKind } from '../../state/search/searchRunner';
import { Button } from '../../ui/Button';
import { Checkbox } from '../../ui/fields';
import { bringIntoView, Callout, costTone, Fact, Facts } from '../../ui/layout';
import { Progress } from '../../ui/Progress';
import { Term } from '../../ui/Term';
import { marginOverDays, overCapacityWords, periodOf, verdictOver } from '../../wording/change';
import { formatNumber, formatPercent, signed } from '../../wording/numbers';
import { splitParts } from '../../wording/searches';

export function KeepLimits(): ReactElement {
  const keepLimits = useHubSearch((search) => search.keepLimits);
  const hasHubs = useResults(({ network }) => network.hubs.length > 0);
  return (
    <Checkbox checked={keepLimits} onChange={(checked) => studio.searches.setOptions({ keepLimits: checked })}>
      {hasHubs ? 'No more terminals outside the time limits' : 'Time limits come before cost'}
    </Checkbox>
  );
}

/** The latest search of this kind: its progress, and then what it found. */
export function SearchOutcome({ kind }: { readonly kind: SearchKind }): ReactElement | undefined {
  const { kind: latest, running, message, finding } = useHubSearch();
  if (latest !== kind) return undefined;
  if (running) return <Progress label={running.label} done={running.done} onCancel={() => studio.searches.cancel()} />;
  if (message) return <Callout tone={message.tone}>{message.text}</Callout>;
  return finding && <FindingCard {...finding} />;
}

/** Its Apply is on the map's preview, which stays in view whatever tab is open. */
function FindingCard(finding: Finding): ReactElement {
  const { preview, serviceLevel, change, outside, outsideNow, overCapacity, idleHubs, canApply, warning } = finding;
  const format = useFormat();
  const isShown = usePreview((state) => state.preview === preview);
  const hasCapacities = preview.network.hubs.every(({ sortCapacity }) => sortCapacity !== undefined);
  return (
    <section
      ref={bringIntoView}
      aria-label="Found"
      className="flex scroll-mb-3 flex-col gap-2 rounded-md border px-3 py-2.5"
    >
      <h3 className="font-semibold">{preview.title}</h3>
      <FoundFigure {...finding} />
      {warning && <Callout tone={canApply ? 'warning' : 'info'}>{warning}</Callout>}
      {canApply && preview.split && (
        <Facts>
          {splitParts(preview.split).map(({ label, amount }) => (
            <Fact key={label} label={label}>
              {format.moneyChange(amount)}
            </Fact>
          ))}
        </Facts>
      )}
      <div className="border-t pt-2">
        <Facts>
          <Fact label={<Term name="service level">On time</Term>}>
            {formatPercent(serviceLevel)}
            {change && ` (${change.servicePoints === 0 ? 'unchanged' : `${signed(change.servicePoints, 1)} points`})`}
          </Fact>
          <Fact label="Terminals outside the time limits">
            {[...new Set([outsideNow ?? outside, outside])].map((count) => formatNumber(count)).join(' → ')}
          </Fact>
          {hasCapacities && overCapacity.length === 0 && <Fact label="Hubs over capacity">none</Fact>}
          {idleHubs > 0 && <Fact label="Hubs left with no terminal">{formatNumber(idleHubs)}</Fact>}
        </Facts>
      </div>
      {[...(overCapacity.length > 0 ? [`${overCapacityWords(overCapacity)}.`] : []), ...finding.caveats].map((text) => (
        <Callout key={text} tone="warning">
          {text}
        </Callout>
      ))}
      {canApply &&
        (isShown ? (
          <p className="text-xs text-muted">Nothing changes until you apply the preview on the map.</p>
        ) : (
          <Button small onClick={() => studio.preview.show(preview)}>
            Preview again
          </Button>
        ))}
    </section>
  );
}

/** The figure that the headline will give for the network. */
function FoundFigure({ total, change, preview, canApply }: Finding): ReactElement {
  const format = useFormat();
  const tone = !change ? '' : change.days.clear && canApply ? costTone(change.days.mean) : 'text-muted';
  return (
    <div className="tabular-nums">
      <p className="text-[11px] text-muted">{change ? `A day, against ${change.against}` : 'Total a day'}</p>
      <p className={`flex items-baseline gap-2 ${tone}`}>
        <span data-found="figure" className="text-lg leading-6 font-semibold">
          {change ? format.moneyChange(change.days.total) : format.money(total)}
        </span>
        {change && (
          <span data-found="verdict" className="text-xs font-medium">
            {verdictOver(change.days, periodOf(preview.network), format)}
          </span>
        )}
      </p>
      {change && (
        <p className="text-xs text-muted">
          <Term name="margin">{marginOverDays(change.days, format)}</Term>
        </p>
      )}
    </div>
  );
}
