import { Table2 } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { freightOf } from '../../engine/network/freight';
import { lanesWithTerms, pairsWithPromises } from '../../engine/network/termLists';
import { studio, useActiveStudy, useFormat } from '../../state/page';
import { renameNetwork } from '../../state/work/scenarioList';
import { Button } from '../../ui/Button';
import { CommitInput, Field } from '../../ui/fields';
import { Section } from '../../ui/layout';
import { formatCount, formatNumber } from '../../wording/numbers';
import { showDataDialog } from './dataDialogs';
import { shownScale, typedScale } from './typedNumber';

function scaleFreight(text: string): void {
  const freightScale = typedScale(text);
  studio.work.edit(`Scale all freight to ${shownScale(freightScale)}%`, (scenario) => ({ ...scenario, freightScale }));
}

export function NetworkSection(): ReactElement {
  const { network, scenario } = useActiveStudy();
  const { terminals, hubs, shipments } = network;
  const freight = useFormat().freight(freightOf(shipments, terminals.length).packages);
  const [termCount, promiseCount] = useMemo(
    () => [lanesWithTerms(network).length, pairsWithPromises(network).length],
    [network],
  );
  return (
    <Section title="Network">
      <div className="grid grid-cols-2 gap-2">
        <Button icon={Table2} onClick={() => showDataDialog('terminals')}>
          Edit {formatCount(terminals.length, 'terminal')}
        </Button>
        <Button icon={Table2} onClick={() => showDataDialog('hubs')}>
          Edit {formatCount(hubs.length, 'hub')}
        </Button>
        <Button icon={Table2} onClick={() => showDataDialog('lane-terms')}>
          Lane terms{termCount > 0 && ` (${formatNumber(termCount)})`}
        </Button>
        <Button icon={Table2} onClick={() => showDataDialog('promises')}>
          Promises{promiseCount > 0 && ` (${formatNumber(promiseCount)})`}
        </Button>
      </div>
      <Field inline label="Name">
        <CommitInput className="w-56" value={network.name} onCommit={(text) => renameNetwork(studio.work, text)} />
      </Field>
      <Field
        inline
        label="Scale all freight, %"
        hint={`${freight} a day, in ${formatCount(shipments.packages.length, 'origin-destination pair')}`}
      >
        <CommitInput
          className="w-32 text-right"
          inputMode="decimal"
          value={shownScale(scenario.freightScale)}
          onCommit={scaleFreight}
        />
      </Field>
    </Section>
  );
}
