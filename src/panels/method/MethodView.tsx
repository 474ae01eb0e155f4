import { EFFORTS, provenGap, type Effort } from '../../engine/plan/plan';
import { choosePlanning } from '../../state/gestures/tableEdits';
import { studio, useFormat, useResults } from '../../state/page';
import { Button } from '../../ui/Button';
import { Section } from '../../ui/layout';
import { Segmented } from '../../ui/Segmented';
import { Term } from '../../ui/Term';
import { formatCount, formatPercent } from '../../wording/numbers';
import { minimisedName } from '../../wording/service';
import { SEARCH_OFFER } from '../../wording/table';
import { capitalised } from '../../wording/text';
import { useIsTable } from '../analyse/UnchangingTable';
import { setRouting, VariantComparison } from './VariantComparison';
import type { ReactElement } from 'react';

const EFFORT_MEANINGS: Record<Effort, string> = {
  quick: 'The soonest answer, for a slightly dearer plan and a wider gap.',
  normal: 'Most of the saving there is, in seconds.',
  thorough: 'For a final plan: a little cheaper, but it may take minutes.',
};

export function MethodView(): ReactElement {
  const question = useResults(({ study }) => `${study.layoutKey}/${study.factor}/${study.scenario.routing.effort}`);
  return (
    <>
      <Section title="How good is this plan?">
        <Proof />
        <EffortChoice meanings={EFFORT_MEANINGS} />
      </Section>
      <VariantComparison key={question} />
    </>
  );
}

export function StandingMethod(): ReactElement {
  const isTable = useIsTable();
  const days = useResults(({ plan }) => plan?.overDays?.costs.length);
  return (
    <Section title="How good is this plan?">
      <p>
        {isTable
          ? 'Freight follows your load plan as it stands, and nothing is optimised but the empties.'
          : 'A search changes the table for as long as that lowers its cost over the days.'}{' '}
        {days && `The total is its mean over ${formatCount(days, 'day')}. `}Nothing is proven about how near the best
        that is: the <Term name="proven gap" />, the hub pairs and the other methods belong to plans that are made each
        day.
      </p>
      {isTable ? (
        <Button small className="self-start" onClick={() => choosePlanning(studio, 'searched')}>
          {SEARCH_OFFER}
        </Button>
      ) : (
        <EffortChoice meanings={{ ...EFFORT_MEANINGS, quick: 'The soonest answer, for a slightly dearer plan.' }} />
      )}
    </Section>
  );
}

function EffortChoice({ meanings }: { readonly meanings: Record<Effort, string> }): ReactElement {
  const { effort } = useResults((results) => results.study.scenario.routing);
  return (
    <div className="grid grid-cols-[auto_1fr] items-center gap-x-3 gap-y-1">
      <span className="text-muted">Effort</span>
      <Segmented
        label="Effort"
        value={effort}
        choices={EFFORTS.map((value) => ({ value, label: capitalised(value) }))}
        onChange={(chosen) => setRouting(`Set the effort to ${chosen}`, { effort: chosen })}
      />
      <p className="col-start-2 text-xs text-muted">{meanings[effort]}</p>
    </div>
  );
}

function Proof(): ReactElement {
  const plan = useResults((results) => results.plan);
  const format = useFormat();
  if (!plan) return <p className="provisional min-h-14">The gap is proven when the load plan is finished.</p>;
  const { lowerBound, cost } = plan;
  const gap = provenGap(plan);
  const [name, minimised] = [minimisedName(plan), cost.loaded + cost.lateness];
  if (plan.relayStage) {
    return (
      <p data-proof className="min-h-14">
        Its {name} is {format.money(minimised)} a day. With <Term name="relay">relays</Term> on, nothing is proven about
        how near the best that is: the <Term name="proven gap" /> covers the seven routes only, and relays go under its
        bound.
      </p>
    );
  }
  if (lowerBound === undefined || gap === undefined) {
    return (
      <p className="min-h-14">
        Its {name} is {format.money(minimised)} a day. The {plan.settings.routing} method proves nothing about how near
        the best that is: the optimised method does.
      </p>
    );
  }
  return (
    <p data-proof className="min-h-14">
      The <Term name="proven gap" /> is <strong className="font-semibold">{formatPercent(gap)}</strong>:{' '}
      {minimised - lowerBound < 0.5
        ? `no plan on the seven routes has a lower ${name} than this one’s ${format.money(minimised)}.`
        : `its ${name} is ${format.money(minimised)}, and no plan on the seven routes can go under ${format.money(lowerBound)}.`}{' '}
      That holds for this <Term name="assignment" /> and this factor only. With <Term name="relay">relays</Term>, or
      with terminals on other hubs, the cost may be much lower.
    </p>
  );
}
