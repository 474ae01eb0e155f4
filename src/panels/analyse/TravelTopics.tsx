import type { ReactElement, ReactNode } from 'react';
import type { Exhibit } from '../../charts/chart';
import { ExhibitCard } from '../../charts/ExhibitCard';
import { withoutFactorAxis, type ByFactor } from '../../charts/exhibits/byFactor';
import { directDistanceExhibit, directKindsExhibit, trailerFillExhibit } from '../../charts/exhibits/directLoads';
import { co2Exhibit, fleetExhibit, hubVolumesExhibit, mileageExhibit } from '../../charts/exhibits/resources';
import { routeMixExhibit, sortsExhibit } from '../../charts/exhibits/routes';
import { byRisingFactor } from '../../engine/analysis/sweepOrder';
import { InputError } from '../../engine/inputError';
import { hubVolumes } from '../../engine/plan/hubVolumes';
import { studio, useResults } from '../../state/page';
import { factorOfPlan } from '../../state/results/planCache';
import { useSweptPlans } from '../../state/usePlans';
import { CommitInput, Field } from '../../ui/fields';
import { SweepProgress } from '../loads/SweepPlayer';
import { UnchangingTable, useIsTable } from './UnchangingTable';
import { AwaitingPlan, useAnalyses, useSubject } from './useAnalyses';

export function Routes(): ReactElement {
  return <FactorCards exhibits={[routeMixExhibit, sortsExhibit]} />;
}

export function DirectLoads(): ReactElement {
  return <FactorCards exhibits={[directKindsExhibit, trailerFillExhibit, directDistanceExhibit]} />;
}

export function HubUse(): ReactElement {
  const subject = useSubject();
  const plan = useResults((results) => results.plan);
  if (!plan) return <AwaitingPlan />;
  const volumes = hubVolumes(subject.network, plan.loadPlan);
  return (
    <ExhibitCard
      exhibit={hubVolumesExhibit(subject, volumes)}
      onPick={(rank) => studio.view.select({ kind: 'hub', id: subject.network.hubs[volumes[rank].hub].id })}
    />
  );
}

export function Fleet(): ReactElement {
  return <FactorCards exhibits={[fleetExhibit]} />;
}

export function Mileage(): ReactElement {
  return (
    <FactorCards exhibits={[mileageExhibit, co2Exhibit]}>
      <Co2Factor />
    </FactorCards>
  );
}

const MOST_CO2_KILOGRAMS = 100;

/** Typed for the planner's distance unit, and kept for a mile. */
function Co2Factor(): ReactElement {
  const { network, format } = useSubject();
  const unitsInAMile = format.inDistanceUnit(1);
  const commit = (text: string): void => {
    const kilograms = text.trim() === '' ? NaN : Number(text);
    if (!(kilograms >= 0 && kilograms <= MOST_CO2_KILOGRAMS)) {
      throw new InputError(`Give a number of kilograms from 0 to ${MOST_CO2_KILOGRAMS}, such as 1.2.`);
    }
    studio.work.setParameter('co2_per_mile', Number((kilograms * unitsInAMile).toPrecision(8)));
  };
  return (
    <Field inline label={`Kilograms of CO₂ per truck ${format.distanceUnit === 'mi' ? 'mile' : 'kilometre'}`}>
      <CommitInput
        inputMode="decimal"
        className="w-24 text-right"
        value={Number((network.parameters.co2_per_mile / unitsInAMile).toPrecision(4))}
        onCommit={commit}
      />
    </Field>
  );
}

interface FactorCardsProps {
  readonly exhibits: readonly ((plans: ByFactor) => Exhibit)[];
  /** Controls for the last card. */
  readonly children?: ReactNode;
}

/** Charts against the direct-load factor. They start with the plan shown, and fill in as the others are solved. */
export function FactorCards({ exhibits, children }: FactorCardsProps): ReactElement {
  const subject = useSubject();
  const study = useResults((results) => results.study);
  const isTable = useIsTable();
  const swept = useSweptPlans(!isTable).filter((each) => !isTable || factorOfPlan(each) === study.factor);
  const plan = useResults((results) => results.plan) ?? swept.find((each) => factorOfPlan(each) === study.factor);
  const plans = plan ? [plan, ...swept.filter((each) => factorOfPlan(each) !== study.factor)] : [];
  const { results, pending } = useAnalyses(
    'Following the freight',
    plans.map((each) => studio.analyses.plan(study, each)),
  );
  if (!plan) return <AwaitingPlan />;
  if (!results[0]) return pending!;

  const points = results
    .flatMap((profile, index) => (profile ? [{ factor: factorOfPlan(plans[index]), profile }] : []))
    .sort((first, second) => byRisingFactor(first.factor, second.factor));
  const shown = points.findIndex(({ factor }) => factor === study.factor);
  const exhibitOf = (build: (plans: ByFactor) => Exhibit): Exhibit => {
    const exhibit = build({ ...subject, points, shown, isTable });
    return isTable ? withoutFactorAxis(exhibit) : exhibit;
  };
  return (
    <>
      <div className="border-b px-4 py-2 empty:hidden">
        <SweepProgress />
      </div>
      {exhibits.map((build, index) => (
        <ExhibitCard
          key={index}
          exhibit={exhibitOf(build)}
          onPick={isTable ? undefined : (point) => studio.work.setParameter('direct_load_factor', points[point].factor)}
        >
          {index === exhibits.length - 1 && children}
        </ExhibitCard>
      ))}
      {pending}
      {isTable && <UnchangingTable setting="direct-load factor" />}
    </>
  );
}
