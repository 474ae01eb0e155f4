import type { ReactElement } from 'react';
import { freightOf } from '../../engine/network/freight';
import { closedHubs } from '../../engine/scenario/applyScenario';
import { formatNumber } from '../../state/format';
import { reopenHub } from '../../state/hubEdits';
import { useResults } from '../../state/results';
import { useFormat } from '../../state/useFormat';
import { Button } from '../../ui/Button';
import { Fact, Facts, Section } from '../../ui/layout';
import { Term } from '../../ui/Term';
import { CostBreakdown } from './CostBreakdown';

export default function OverviewPanel(): ReactElement {
  const { network, baseline, scenario } = useResults((results) => results.study);
  const format = useFormat();
  const closed = closedHubs(baseline, scenario);
  return (
    <>
      {network.hubs.length > 0 && <CostBreakdown />}
      {closed.length > 0 && (
        <Section title="Closed hubs">
          {closed.map(({ id, name }) => (
            <div key={id} className="flex items-center justify-between gap-2">
              <span className="truncate">{name}</span>
              <Button small aria-label={`Reopen ${name}`} onClick={() => void reopenHub(id)}>
                Reopen
              </Button>
            </div>
          ))}
        </Section>
      )}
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
