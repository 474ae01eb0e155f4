import type { ReactElement } from 'react';
import { InputError } from '../../../engine/inputError';
import { MOST_SORT_HOURS, type Hub, type HubFigures } from '../../../engine/network/network';
import { allHubs } from '../../../engine/scenario/applyScenario';
import { withHub } from '../../../engine/scenario/edits';
import { studio, useActiveStudy } from '../../../state/page';
import type { Column } from '../../../ui/DataTable';
import { optionalNumber } from '../typedNumber';
import { withBuilding } from './buildingEdits';
import { editable, siteColumns } from './siteColumns';
import { SiteTableDialog } from './SiteTableDialog';

function change(hub: Hub, changes: Partial<Hub>): void {
  const { baseline, scenario, network } = studio.results.current.study;
  if (allHubs(baseline, scenario).some(({ id, name }) => id !== hub.id && name === changes.name))
    throw new InputError('Another hub has that name.');
  const host = network.terminals.find(({ id }) => id === hub.terminal);
  studio.work.edit(`Edit hub ${hub.name}`, (scenario, baseline) =>
    host && (changes.name ?? changes.timezone) !== undefined
      ? withBuilding(withHub(scenario, baseline, { ...hub, ...changes }), baseline, host, { ...host, ...changes })
      : withHub(scenario, baseline, { ...hub, ...changes }),
  );
}

function amountColumn(title: string, field: keyof HubFigures, placeholder: string | number): Column<Hub> {
  const commit = (hub: Hub, text: string): void =>
    change(hub, { [field]: optionalNumber(text, { least: 0, most: field === 'sortHours' ? MOST_SORT_HOURS : 1e12 }) });
  return editable({
    title,
    width: 112,
    numeric: true,
    placeholder: String(placeholder),
    value: (hub) => hub[field],
    commit,
  });
}

export default function HubsDialog(): ReactElement {
  const { baseline, scenario, network } = useActiveStudy();
  const { parameters } = network;
  const isOpen = (hub: Hub): boolean => !scenario.closedHubs.includes(hub.id);
  const columns: Column<Hub>[] = [
    ...siteColumns<Hub>(change, (hub, to) => void studio.hubs.move(hub.id, to)),
    amountColumn('Sort capacity', 'sortCapacity', 'no limit'),
    amountColumn(`Sort cost, ${parameters.currency}`, 'sortCost', parameters.sort_cost),
    amountColumn(`Fixed cost a day`, 'fixedCost', parameters.hub_fixed_cost),
    amountColumn('Sort hours', 'sortHours', parameters.sort_hours),
    {
      title: 'Open',
      width: 64,
      numeric: true,
      sortBy: (hub) => Number(isOpen(hub)),
      cell: (hub) => (
        <input
          type="checkbox"
          aria-label={`${hub.name} is open`}
          className="mr-3 align-middle accent-accent"
          checked={isOpen(hub)}
          disabled={isOpen(hub) && network.hubs.length === 1}
          onChange={() => void (isOpen(hub) ? studio.hubs.close(hub.id) : studio.hubs.reopen(hub.id))}
        />
      ),
    },
  ];
  return (
    <SiteTableDialog
      title="Hubs"
      rows={allHubs(baseline, scenario)}
      columns={columns}
      isEdited={(hub) => scenario.hubs.includes(hub) || !isOpen(hub)}
    >
      <p className="self-center text-xs text-muted">
        An empty cost or time is the parameter's. Hubs are added on the map or in the Hubs panel.
        {network.hubs.some(({ terminal }) => terminal) &&
          ' A hub in a terminal’s building has its id, and leaves it if it is moved.'}
      </p>
    </SiteTableDialog>
  );
}
