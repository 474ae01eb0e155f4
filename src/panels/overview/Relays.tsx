import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { relaySummary } from '../../engine/analysis/relays';
import { headlineTotal } from '../../engine/plan';
import { withParameterEdits } from '../../engine/scenario/edits';
import { Term } from '../../ui/Term';
import { studio, useBaseline, useContour, useDrag, useFormat, useResults } from '../../state/page';
import { useQuery } from '../../state/useQuery';
import { studyOf } from '../../state/work/study';
import { Section } from '../../ui/layout';
import { relayFinding } from '../../wording/relays';

/** A planner who is between two drags needs the cores again sooner than this. */
const QUIET_MILLISECONDS = 1000;

/** True once the condition has held for this long, and false as soon as it ends. */
function useLasting(condition: boolean, milliseconds: number): boolean {
  const [hasLasted, setHasLasted] = useState(false);
  useEffect(() => {
    if (!condition) return;
    const timer = setTimeout(() => setHasLasted(true), milliseconds);
    return () => {
      clearTimeout(timer);
      setHasLasted(false);
    };
  }, [condition, milliseconds]);
  return condition && hasLasted;
}

/** What relays do; or while they are off, what the finished plan with them would save. */
export function Relays(): ReactElement | undefined {
  const { study, plan } = useResults((results) => results);
  const format = useFormat();
  const summary = useMemo(() => plan && relaySummary(plan), [plan]);
  const { baseline, scenario, factor, network } = study;
  const withRelays = useMemo(
    () => studyOf(baseline, withParameterEdits(scenario, baseline, { relays: 'on-time' }), factor),
    [baseline, scenario, factor],
  );
  // It is a solve of its own, which waits until the figures that the planner has asked for are in, and no hub is being moved.
  const areDaysPriced = useBaseline(({ shownDayTotals }) => !!shownDayTotals);
  const isContourPricing = useContour(() => studio.contour.isPricing);
  const isDragging = useDrag(({ drag }) => !!drag);
  const isQuiet = useLasting(areDaysPriced && !isContourPricing && !isDragging, QUIET_MILLISECONDS);
  const query = studio.queries.plan(withRelays, { priority: 'background' });
  const isOff = network.parameters.relays === 'none';
  const { value: tried, fault } = useQuery(isOff && plan && (query.cached() || isQuiet) ? query : undefined);
  if (network.hubs.length < 3 || !plan) return undefined;

  const saving = tried && Math.round(headlineTotal(plan)) - Math.round(headlineTotal(tried));
  return (
    <Section title={<Term name="relay">Relays</Term>}>
      <p data-finding="relays" className={summary || tried ? '' : 'provisional'}>
        {summary ? (
          relayFinding(summary, format)
        ) : saving === undefined ? (
          fault === undefined ? (
            'Working out what relays would save…'
          ) : (
            `What relays would save could not be worked out: ${fault}`
          )
        ) : saving > 0 ? (
          <>
            Relaying freight through other hubs would take{' '}
            <strong className="font-semibold text-good">{format.money(saving)}</strong> off the planning day, and make
            no freight late. Choose <b className="font-semibold">On time</b>, under the map.
          </>
        ) : (
          'Relays that keep freight on time would save nothing here.'
        )}
      </p>
    </Section>
  );
}
