import type { ReactElement } from 'react';
import { isBuilding } from '../../engine/analysis/places';
import { freightOf } from '../../engine/network/freight';
import { isStanding } from '../../engine/network/usedParameters';
import { tradeMeasures, writeMeasure } from '../../report/tradeMeasures';
import { useFormat, useResults } from '../../state/page';
import { Fact, Facts, Section } from '../../ui/layout';
import { Term } from '../../ui/Term';
import { capacityByDensity } from '../../wording/cube';
import { formatNumber } from '../../wording/numbers';
import { Questions } from '../questions/Questions';
import { StandingPlan } from '../standing/StandingPlan';
import { Books } from './Books';
import { Changes } from './Changes';
import { CostBreakdown } from './CostBreakdown';
import { Relays } from './Relays';
import { Warnings } from './Warnings';

export default function OverviewPanel(): ReactElement {
  const { network } = useResults((results) => results.study);
  const plan = useResults((results) => results.plan);
  const format = useFormat();
  const byDensity = capacityByDensity(network, format);
  const buildings = network.terminals.filter((_, terminal) => isBuilding(network, terminal)).length;
  return (
    <>
      {network.hubs.length > 0 && <Questions />}
      {network.hubs.length > 0 && <CostBreakdown />}
      <Books />
      <Changes />
      {isStanding(network) && network.hubs.length > 0 ? <StandingPlan /> : <Relays />}
      <Warnings />
      {plan && (
        <Section title="Measures">
          <Facts>
            {tradeMeasures(format, { network, plan }).map((measure) => (
              <Fact
                key={measure.label}
                label={measure.term ? <Term name={measure.term}>{measure.label}</Term> : measure.label}
              >
                {writeMeasure(measure, measure.of({ network, plan }), format)}
              </Fact>
            ))}
          </Facts>
          {byDensity && <p className="text-xs text-muted">{byDensity}</p>}
        </Section>
      )}
      <Section title="Network">
        <Facts>
          <Fact label={<Term name="terminal">Terminals</Term>}>{formatNumber(network.terminals.length)}</Fact>
          <Fact label={<Term name="hub">Hubs</Term>}>{formatNumber(network.hubs.length)}</Fact>
          {buildings > 0 && (
            <Fact label={<Term name="building">Hubs in a terminal’s building</Term>}>{formatNumber(buildings)}</Fact>
          )}
          <Fact label="Origin-destination pairs">{formatNumber(network.shipments.packages.length)}</Fact>
          <Fact label="Freight a day">
            {format.freight(freightOf(network.shipments, network.terminals.length).packages)}
          </Fact>
        </Facts>
      </Section>
    </>
  );
}
