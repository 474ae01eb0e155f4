import { useMemo, type ReactElement, type ReactNode } from 'react';
import { ExhibitCard } from '../../charts/ExhibitCard';
import {
  costOfServiceExhibit,
  lateCauseSentences,
  servicePoint,
  type ServicePoint,
} from '../../charts/exhibits/costOfService';
import type { BoughtLoad } from '../../engine/analysis/costOfService';
import { siteAt } from '../../engine/network/network';
import type { Plan } from '../../engine/plan/plan';
import { useMapOverlay } from '../../map/liveScene';
import { boughtLoadsOverlay } from '../../map/serviceOverlays';
import { studio, useFormat, useResults, useView } from '../../state/page';
import { atPrice, curveStudies } from '../../state/results/serviceCurve';
import { useQueries, useQuery } from '../../state/useQuery';
import { DataTable, type Column } from '../../ui/DataTable';
import { Section } from '../../ui/layout';
import { formatCount, formatNumber, formatPercent } from '../../wording/numbers';
import { priceWords } from '../../wording/service';
import { fillsOf } from '../loads/LoadTable';
import { SiteName } from '../loads/parts';
import { goToLoad, useShownPlan, type ShownPlan } from '../loads/shownPlan';
import { AwaitingPlan, useAnalyses } from './useAnalyses';

const setPrice = (price: number): void => studio.work.setParameter('late_cost', price);

export function CostOfService(): ReactNode {
  const study = useResults((results) => results.study);
  const canPlan = useResults(({ status }) => status !== 'no-hubs' && status !== 'blocked');
  const format = useFormat();
  const unpriced = canPlan ? studio.queries.plan(atPrice(study, 0)).cached() : undefined;
  const studies = unpriced ? curveStudies(study, unpriced) : [atPrice(study, 0)];
  const { results: plans, pending } = useAnalyses(
    'Planning at each price',
    canPlan ? studies.map((each) => studio.queries.plan(each)) : [],
  );
  const services = useQueries(plans.map((plan, at) => plan && studio.queries.service(studies[at], plan))).values;
  if (!canPlan) return <AwaitingPlan />;
  const points = plans.flatMap((plan, at) => (plan && services[at] ? [servicePoint({ plan, ...services[at] })] : []));
  if (!unpriced || points[0]?.price !== 0) return pending;

  const price = study.network.parameters.late_cost;
  const exhibit = costOfServiceExhibit(points, price, format);
  return (
    <>
      <ExhibitCard exhibit={exhibit} height={140} onPick={(point) => setPrice(exhibit.prices[point])}>
        <Points points={points} price={price} />
      </ExhibitCard>
      {pending}
      <WhatThePriceDoes unpriced={unpriced} />
    </>
  );
}

function Points({ points, price }: { readonly points: readonly ServicePoint[]; readonly price: number }): ReactElement {
  const format = useFormat();
  const column = (title: string, cell: (point: ServicePoint) => string, width?: number): Column<ServicePoint> => ({
    title,
    cell,
    width,
    numeric: title !== 'Price',
  });
  return (
    <DataTable
      label="Prices of lateness"
      rows={points}
      columns={[
        column('Price', (point) => (point.price > 0 ? priceWords(point.price, format) : 'None'), 62),
        column('On time', (point) => formatPercent(point.serviceLevel), 62),
        column('Cash cost', (point) => format.money(point.cash), 90),
        column('With lateness', (point) => format.money(point.total), 96),
      ]}
      onPick={(point) => setPrice(point.price)}
      isPicked={(point) => point.price === price}
      className="text-xs"
    />
  );
}

function WhatThePriceDoes({ unpriced }: { readonly unpriced: Plan }): ReactNode {
  const study = useResults((results) => results.study);
  const plan = useResults((results) => results.plan);
  const shown = useShownPlan();
  const format = useFormat();
  const theme = useView((view) => view.theme);
  const { value: effect } = useQuery(plan && studio.analyses.priceEffect(study, plan, unpriced));
  const bought = effect?.bought;
  useMapOverlay(
    useMemo(
      () =>
        plan && bought?.length ? boughtLoadsOverlay(study.network, plan.loadPlan.loads, bought, theme) : undefined,
      [study, plan, bought, theme],
    ),
  );
  if (!effect || !shown) return undefined;
  const sooner = effect.bought.reduce((sum, load) => sum + load.sooner, 0);
  return (
    <>
      <Section title="What keeps freight late">
        <p data-finding="late-causes">{lateCauseSentences(effect.causes, study.factor, format).join(' ')}</p>
      </Section>
      {study.network.parameters.late_cost > 0 && (
        <Section title="What the price buys">
          <p data-finding="bought-loads">
            {sooner > 0
              ? `${formatCount(effect.bought.length, 'direct load')} that the plan without a price lacks, which bring ${format.freight(sooner)} a day sooner than the default loads would.`
              : 'No new direct load. Any gain comes from which freight rides the loads that run anyway.'}
          </p>
          {sooner > 0 && <BoughtLoads shown={shown} bought={effect.bought} />}
        </Section>
      )}
    </>
  );
}

function BoughtLoads({
  shown,
  bought,
}: {
  readonly shown: ShownPlan;
  readonly bought: readonly BoughtLoad[];
}): ReactElement {
  const { network, loadPlan } = shown;
  const end = (title: string, sites: Int32Array): Column<BoughtLoad> => ({
    title,
    cell: ({ load }) => <SiteName network={network} site={sites[load]} />,
    sortBy: ({ load }) => siteAt(network, sites[load]).name,
  });
  const fill = ({ load }: BoughtLoad): number => fillsOf(shown, [load]).weight;
  return (
    <DataTable
      label="Direct loads that the price buys"
      rows={bought}
      columns={[
        end('From', loadPlan.loads.from),
        end('To', loadPlan.loads.to),
        { title: 'Fill', width: 48, numeric: true, cell: (row) => formatPercent(fill(row), 0), sortBy: fill },
        {
          title: 'Sooner',
          width: 62,
          numeric: true,
          cell: (row) => formatNumber(row.sooner),
          sortBy: (row) => row.sooner,
        },
      ]}
      onPick={({ load }) => goToLoad(shown, load)}
      className="max-h-56 text-xs [&_:is(td,th)]:px-1.5"
    />
  );
}
