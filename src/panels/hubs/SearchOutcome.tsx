import type { ReactElement } from 'react';
import type { Proposal } from '../../engine/location/proposal';
import { studio, useFormat, useHubSearch, usePreview, useResults } from '../../state/page';
import type { Finding, SearchKind } from '../../state/search/searchRunner';
import { Button } from '../../ui/Button';
import { Checkbox } from '../../ui/fields';
import { bringIntoView, Callout, costTone, Fact, Facts } from '../../ui/layout';
import { Progress } from '../../ui/Progress';
import { Term } from '../../ui/Term';
import { formatCount, formatNumber } from '../../wording/numbers';

export function KeepLimits(): ReactElement {
  const keepLimits = useHubSearch((search) => search.keepLimits);
  const hasHubs = useResults(({ network }) => network.hubs.length > 0);
  return (
    <Checkbox checked={keepLimits} onChange={(checked) => studio.searches.setTerms({ keepLimits: checked })}>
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

function FindingCard({ preview, offer, now, present }: Finding): ReactElement {
  const format = useFormat();
  const isShown = usePreview((state) => state.preview === preview);
  const change = (amount: number): ReactElement => (
    <span className={costTone(amount)}>{format.moneyChange(amount)}</span>
  );
  const nowAndThen = (figure: (proposal: Proposal) => number): string =>
    [...new Set([now ?? offer, offer].map((side) => formatNumber(figure(side))))].join(' → ');
  return (
    <section
      ref={bringIntoView}
      aria-label="Found"
      className="flex scroll-mb-3 flex-col gap-2 rounded-md border px-3 py-2.5"
    >
      <h3 className="font-semibold">{preview.title}</h3>
      <Facts>
        <Fact
          label={
            <>
              <Term name="network cost">Network cost</Term> a day{offer.fixed > 0 && ', with fixed'}
            </>
          }
        >
          {format.money(offer.cost)}
        </Fact>
        {now && <Fact label="Against now">{change(offer.cost - now.cost)}</Fact>}
        {offer.smoothChange !== undefined && (
          <Fact
            label={
              <>
                By the <Term name="smooth cost" />
              </>
            }
          >
            {change(offer.smoothChange)}
          </Fact>
        )}
        {present && <Fact label="Against the open hubs, optimised">{change(offer.cost - present.cost)}</Fact>}
        <Fact label="Terminals outside the time limits">{nowAndThen(({ outside }) => outside)}</Fact>
      </Facts>
      {offer.overload > 0 && <Callout tone="warning">Some hubs would be over their sort capacity.</Callout>}
      {offer.smoothChange === undefined && offer.idle.length > 0 && (
        <Callout>
          {formatCount(offer.idle.length, 'hub')} would serve no terminal: whole trucks fill better on fewer lanes, so
          fewer hubs would do.
        </Callout>
      )}
      {offer.caveats.map((caveat) => (
        <Callout key={caveat} tone="warning">
          {caveat}
        </Callout>
      ))}
      <div className="flex items-center justify-between gap-2">
        <p className="text-xs text-muted">Nothing changes until it is applied.</p>
        {isShown ? (
          <Button small variant="primary" onClick={() => studio.preview.apply()}>
            Apply this change
          </Button>
        ) : (
          <Button small onClick={() => studio.preview.show(preview)}>
            Preview again
          </Button>
        )}
      </div>
    </section>
  );
}
