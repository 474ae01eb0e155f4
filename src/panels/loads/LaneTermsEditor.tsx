import { Ban, RotateCcw } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { fingerprint } from '../../engine/fingerprint';
import { roadMilesFor } from '../../engine/network/distance';
import { LaneRates } from '../../engine/network/laneRates';
import { siteAt } from '../../engine/network/network';
import { setsNothing, type LaneTerms } from '../../engine/network/terms';
import { setLaneTerms } from '../../state/gestures/termEdits';
import { studio, useResults } from '../../state/page';
import { Button } from '../../ui/Button';
import { Checkbox, CommitInput, Field } from '../../ui/fields';
import { shownTerm, typedHours, typedTruckCost } from '../data/typedNumber';
import { useSelectedSites } from './shownPlan';

/** The selected lane's own terms. An empty field shows, greyed, what holds without one. */
export default function LaneTermsEditor(): ReactElement {
  const network = useResults((results) => results.network);
  const [from, to] = useSelectedSites().map((site) => siteAt(network, site));
  const { parameters } = network;
  const [rates, miles] = useMemo(() => {
    const roadMiles = roadMilesFor(network.distances, network.parameters.road_factor);
    return [new LaneRates(network, roadMiles), roadMiles(from, to)] as const;
  }, [network, from, to]);
  const terms = rates.termsOf(from, to);
  const [bothWays, setBothWays] = useState(
    () => !setsNothing(terms) && fingerprint(terms) === fingerprint(rates.termsOf(to, from)),
  );
  const change = (changes: LaneTerms): void => setLaneTerms(studio, from, to, changes, bothWays);
  return (
    <fieldset aria-label="Lane terms" className="order-first flex min-w-0 flex-col gap-2 border-b px-4 py-2.5">
      <div className="grid grid-cols-2 items-start gap-2">
        <Field label={`Truck cost, ${parameters.currency}`}>
          <CommitInput
            inputMode="decimal"
            value={shownTerm(terms.truckCost) ?? ''}
            placeholder={String(shownTerm(rates.usualCost(miles)))}
            onCommit={(text) => change({ truckCost: typedTruckCost(text) })}
          />
        </Field>
        <Field label="Hours">
          <CommitInput
            value={shownTerm(terms.hours) ?? ''}
            placeholder={String(shownTerm(miles / parameters.speed))}
            onCommit={(text) => change({ hours: typedHours(text) })}
          />
        </Field>
      </div>
      <div className="flex items-center gap-3">
        <Checkbox checked={bothWays} onChange={setBothWays} className="mr-auto">
          Set both directions
        </Checkbox>
        {terms.closed && <strong className="font-semibold text-bad">Closed</strong>}
        <Button small icon={terms.closed ? RotateCcw : Ban} onClick={() => change({ closed: !terms.closed })}>
          {terms.closed ? 'Reopen the lane' : 'Close the lane'}
        </Button>
      </div>
    </fieldset>
  );
}
