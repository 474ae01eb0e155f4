import { freightOf } from '../../engine/network/freight';
import { isStanding } from '../../engine/network/usedParameters';
import { useFormat, useResults } from '../../state/page';
import { Fact, Facts, Section } from '../../ui/layout';
import { Term } from '../../ui/Term';
import { formatNumber } from '../../wording/numbers';
import { StandingPlan } from '../standing/StandingPlan';
import { Changes } from './Changes';
import { CostBreakdown } from './CostBreakdown';
import { Relays } from './Relays';
import { Warnings } from './Warnings';
import type { ReactElement } from 'react';

export default function OverviewPanel(): ReactElement {
  const { network } = useResults((results) => results.study);
  const format = useFormat();
  return (
    <>
      {network.hubs.length > 0 && <CostBreakdown />}
      <Changes />
      {isStanding(network) && network.hubs.length > 0 ? <StandingPlan /> : <Relays />}
      <Warnings />
      <Section title="Network">
        <Facts>
          <Fact label={<Term name="terminal">Terminals</Term>}>{formatNumber(network.terminals.length)}</Fact>
          <Fact label={<Term name="hub">Hubs</Term>}>{formatNumber(network.hubs.length)}</Fact>
          <Fact label="Shipments a day">{formatNumber(network.shipments.packages.length)}</Fact>
          <Fact label="Freight a day">
            {format.freight(freightOf(network.shipments, network.terminals.length).packages)}
          </Fact>
        </Facts>
      </Section>
    </>
  );
}
