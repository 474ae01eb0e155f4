import type { PlanProfile } from '../../engine/analysis/planProfile';
import { directTrailersByDistance, fillOf } from '../../engine/analysis/trailers';
import { usedParameters } from '../../engine/network/usedParameters';
import { capacityByDensity } from '../../wording/cube';
import { distanceRange, formatNumber, share } from '../../wording/numbers';
import type { Exhibit } from '../chart';
import { roundStep } from '../layout';
import { factorAxis, findingAtFactor, overFactors, type ByFactor } from './byFactor';
import { givenFreight } from './subject';

const KINDS = [
  ['terminalToHub', 'Terminal to hub'],
  ['hubToTerminal', 'Hub to terminal'],
  ['terminalToTerminal', 'Terminal to terminal'],
] as const;
const DISTANCE_BANDS = 4;

const hasDirects = ({ trailers }: PlanProfile): boolean => trailers.direct.trailers > 0;

export function directKindsExhibit(plans: ByFactor): Exhibit {
  return givenFreight(plans, 'direct-loads-by-kind', 'Where direct loads start and end', () => {
    const onKind = ({ trailers, service }: PlanProfile, kind: number): number =>
      trailers[KINDS[kind][0]].packages / service.packages;
    return {
      finding: findingAtFactor(plans, (profile) =>
        hasDirects(profile)
          ? `direct loads carry ${share(onKind(profile, 0))} of the freight from terminal to hub, ${share(onKind(profile, 1))} from hub to terminal, and ${share(onKind(profile, 2))} all the way`
          : 'all freight rides default loads',
      ),
      chart: {
        ...factorAxis(plans, 'lines'),
        axis: { title: 'Share of the freight', unit: 'percent' },
        series: KINDS.map(([, name], kind) => ({
          name,
          values: overFactors(plans, (profile) => onKind(profile, kind)),
        })),
      },
    };
  });
}

export function trailerFillExhibit(plans: ByFactor): Exhibit {
  return givenFreight(plans, 'trailer-fill', 'Trailer fill', () => {
    const fill = ({ trailers }: PlanProfile, kind: 'direct' | 'default'): number | undefined =>
      fillOf(trailers[kind], plans.network.parameters.trailer_capacity);
    const usedShare = usedParameters(plans.network).trailer_capacity / plans.network.parameters.trailer_capacity;
    const statement = (profile: PlanProfile): string =>
      (['direct', 'default'] as const)
        .flatMap((kind) => {
          const full = fill(profile, kind);
          return full === undefined ? [] : `${kind} trailers run ${share(full)} full`;
        })
        .join(' and ');
    return {
      finding: findingAtFactor(plans, (profile) => `${statement(profile)}, on average`),
      chart: {
        ...factorAxis(plans, 'lines'),
        axis: { title: 'Mean fill', unit: 'percent', range: [0, 1] },
        series: [
          {
            name: 'Direct trailers',
            colour: 'orange',
            values: overFactors(plans, (profile) => fill(profile, 'direct')),
          },
          {
            name: 'Default trailers',
            colour: 'blue',
            values: overFactors(plans, (profile) => fill(profile, 'default')),
          },
          {
            name: 'Least allowed',
            colour: 'grey',
            mark: 'dashed',
            values: plans.points.map(({ factor }) => (factor === 'none' ? undefined : factor * usedShare)),
          },
        ],
      },
      note: capacityByDensity(plans.network, plans.format),
    };
  });
}

export function directDistanceExhibit(plans: ByFactor): Exhibit {
  return givenFreight(plans, 'direct-trailers-by-distance', 'Direct trailers by distance', () => {
    const { format } = plans;
    const meanMiles = Math.max(...overFactors(plans, ({ trailers }) => trailers.meanDirectMiles));
    const bandMiles = roundStep(Math.max(1, format.inDistanceUnit(meanMiles) / 2)) / format.inDistanceUnit(1);
    const counts = overFactors(plans, ({ trailers }) => directTrailersByDistance(trailers, bandMiles, DISTANCE_BANDS));
    const summary = ({ trailers }: PlanProfile): string =>
      `${formatNumber(trailers.direct.trailers)} averaging ${format.distance(trailers.meanDirectMiles)}`;
    const statement = ({ trailers: { direct, meanDirectMiles } }: PlanProfile): string =>
      `${formatNumber(direct.trailers)} ${direct.trailers === 1 ? 'trailer goes' : 'trailers go'} direct, ${format.distance(meanDirectMiles)} on average`;
    return {
      finding: findingAtFactor(
        plans,
        (profile) => (hasDirects(profile) ? statement(profile) : 'no trailer goes direct'),
        (profile) => (hasDirects(profile) ? summary(profile) : undefined),
      ),
      chart: {
        ...factorAxis(plans, 'columns'),
        axis: { title: 'Direct trailers a day' },
        series: Array.from({ length: DISTANCE_BANDS }, (_, band) => ({
          name:
            band === DISTANCE_BANDS - 1
              ? `Over ${format.distance(band * bandMiles)}`
              : `${distanceRange(band * bandMiles, (band + 1) * bandMiles, format)} ${format.distanceUnit}`,
          colour: 'blue',
          fade: 0.24 * (DISTANCE_BANDS - 1 - band),
          values: counts.map((byBand) => byBand[band]),
        })),
      },
      note: 'The distance is from where a trailer is loaded to where it is opened.',
    };
  });
}
