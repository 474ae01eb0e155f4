import { useEffect, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { relaySummary } from '../../engine/analysis/relays';
import { isClearSaving } from '../../engine/estimates/changeOverDays';
import { withParameterEdits } from '../../engine/scenario/edits';
import { studio, useBaseline, useContour, useDrag, useFormat, useResults } from '../../state/page';
import { useQuery } from '../../state/useQuery';
import { studyOf } from '../../state/work/study';
import { Section } from '../../ui/layout';
import { Term } from '../../ui/Term';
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

/** What relays carry, and what they do to the total: the figure that the headline gives for turning them on. */
export function Relays(): ReactElement | undefined {
  const { study, plan } = useResults((results) => results);
  const format = useFormat();
  const summary = useMemo(() => plan && relaySummary(plan), [plan]);
  const isOff = study.network.parameters.relays === 'none';
  const other = useMemo(() => {
    const { baseline, scenario, factor } = study;
    return studyOf(baseline, withParameterEdits(scenario, baseline, { relays: isOff ? 'on-time' : 'none' }), factor);
  }, [study, isOff]);
  // It is a solve of its own, which waits until the figures that the planner has asked for are in, and no hub is being moved.
  const areDaysPriced = useBaseline((baseline) => !!baseline.areDaysPriced);
  const isContourPricing = useContour(() => studio.contour.isPricing);
  const isDragging = useDrag(({ drag }) => !!drag);
  const isQuiet = useLasting(areDaysPriced && !isContourPricing && !isDragging, QUIET_MILLISECONDS);
  const [without, withRelays] = isOff ? [study, other] : [other, study];
  const query = studio.queries.change(without, withRelays, { priority: 'background' });
  const isWanted = study.network.hubs.length >= 3 && plan && !plan.report.cancelled;
  const { value: change, fault } = useQuery(isWanted && (query.cached() !== undefined || isQuiet) ? query : undefined);
  if (!isWanted) return undefined;

  const worth = (): ReactNode => {
    if (fault !== undefined) return `What relays save could not be worked out: ${fault}`;
    if (change === undefined) return <span className="provisional">Working out what relays save…</span>;
    if (change === null) return 'Closed lanes leave no plan without relays.';
    if (!isClearSaving(change))
      return isOff ? 'Relays that keep freight on time would give no clear saving here.' : 'They give no clear saving.';
    const saving = <strong className="font-semibold text-good">{format.money(-change.total)}</strong>;
    return isOff ? (
      <>
        Relaying freight through other hubs would save {saving} a day, relaying only freight that stays on time. Choose{' '}
        <b className="font-semibold">on-time relays</b>, under the map.
      </>
    ) : (
      <>They save {saving} a day.</>
    );
  };
  return (
    <Section title={<Term name="relay">Relays</Term>}>
      <p data-finding="relays">
        {summary && relayFinding(summary, format)} {summary?.packages !== 0 && worth()}
      </p>
    </Section>
  );
}
