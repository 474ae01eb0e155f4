import type { ReactElement } from 'react';
import { mileage } from '../../engine/analysis/fleet';
import { EMPTIES_MODELS, type EmptiesModel } from '../../engine/network/parameters';
import { studio, useFormat, useResults } from '../../state/page';
import { useQueries } from '../../state/useQuery';
import { Button } from '../../ui/Button';
import { Callout, Section } from '../../ui/layout';
import { Progress } from '../../ui/Progress';
import { Term } from '../../ui/Term';
import { formatNumber, formatPercent } from '../../wording/numbers';
import { capitalised } from '../../wording/text';
import { useLayersWhileShown } from '../loads/parts';
import { ChoiceTable } from './ChoiceTable';

const MEANINGS: Record<EmptiesModel, string> = {
  none: 'Trailers are left where they are emptied.',
  continuous: 'Trailers go back the shortest way, in trucks of their own.',
  stepwise: 'Trucks of their own, but as few as will do.',
  combined: 'Empty trailers may also ride behind loaded ones.',
  balanced: 'As combined, and every tractor gets back too.',
};
const EMPTIES_ALONE = { empties: true, spokes: false, longhaul: false, trunk: false, direct: 'none' } as const;

export function EmptiesView(): ReactElement {
  const study = useResults((results) => results.study);
  const plan = useResults((results) => results.plan);
  const format = useFormat();
  const queries = EMPTIES_MODELS.map((model) => plan && studio.analyses.empties(study, plan, model));
  const { values: routed, done = 0, fault, cancelled, cancel, retry } = useQueries(queries);
  useLayersWhileShown(EMPTIES_ALONE);

  const { empties: chosen, trailers_per_truck } = study.network.parameters;
  const cellsOf = (model: EmptiesModel): string[] => {
    const answer = routed[EMPTIES_MODELS.indexOf(model)];
    if (!plan || !answer) return ['–', '–', '–'];
    const { emptyTrailerMiles } = mileage(answer.lanes, trailers_per_truck);
    return [
      formatNumber(format.inDistanceUnit(emptyTrailerMiles)),
      format.money(answer.cost),
      format.money(plan.cost.loaded + answer.cost + plan.cost.fixed + plan.cost.lateness),
    ];
  };
  return (
    <Section title="Getting the empties back">
      {!plan ? (
        <p className="provisional">Empties are routed once the load plan is finished.</p>
      ) : chosen === 'none' ? (
        <p>
          <Term name="empties">Empties</Term> are not routed, so the total leaves out what they cost.
        </p>
      ) : (
        <p>
          <Term name="empties">Empties</Term> add {format.money(plan.cost.empties)} a day,{' '}
          {formatPercent(plan.cost.empties / (plan.cost.loaded || 1))} on top of the loaded cost. The map shows where
          they run.
        </p>
      )}
      <ChoiceTable
        label="Models for empties"
        titles={['Model', `Empty trailer ${format.distanceUnit}`, 'Adds', 'Total a day']}
        rows={EMPTIES_MODELS.map((model) => ({
          name: capitalised(model),
          note: MEANINGS[model],
          cells: cellsOf(model),
          chosen: model === chosen,
          onChoose: () => studio.work.setParameter('empties', model),
        }))}
      />
      {fault && <Callout tone="error">The models could not all be compared: {fault}</Callout>}
      {plan && done < 1 && !fault && !cancelled && (
        <Progress label="Comparing the models" done={done} onCancel={cancel} />
      )}
      {plan && cancelled && (
        <Button small className="self-start" onClick={retry}>
          Compare the rest
        </Button>
      )}
      <p className="text-xs text-muted">
        All five carry the same loads. Only the balanced model gives a day that can be run again tomorrow, as the others
        leave tractors where they stop.
      </p>
    </Section>
  );
}
