import type { ReactElement } from 'react';
import { ExhibitCard } from '../../charts/ExhibitCard';
import { directDistanceExhibit, directKindsExhibit, trailerFillExhibit } from '../../charts/exhibits/directLoads';
import { co2Exhibit, fleetExhibit, hubVolumesExhibit, mileageExhibit } from '../../charts/exhibits/resources';
import { routeMixExhibit, sortsExhibit } from '../../charts/exhibits/routes';
import { hubVolumes } from '../../engine/analysis/hubVolumes';
import { InputError } from '../../engine/inputError';
import { studio, useResults } from '../../state/page';
import { CommitInput, Field } from '../../ui/fields';
import { FactorCards } from './FactorCards';
import { AwaitingPlan, useSubject } from './useAnalyses';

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
