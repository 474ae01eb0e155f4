import { InputError } from '../../../engine/inputError';
import { freightOf } from '../../../engine/network/freight';
import type { Network, Position, Terminal } from '../../../engine/network/network';
import { timezoneAt } from '../../../engine/network/timezone';
import { withoutTerminal, withTerminalFreight } from '../../../engine/scenario/edits';
import { foldText } from '../../../io/foldText';
import { studio, useActiveStudy } from '../../../state/page';
import { Button, IconButton } from '../../../ui/Button';
import type { Column } from '../../../ui/DataTable';
import { Menu, MenuItem } from '../../../ui/Menu';
import { formatNumber } from '../../../wording/numbers';
import { optionalNumber, shownScale, typedScale, typedTimeOfDay } from '../typedNumber';
import { AddTerminalDialog } from './AddTerminalDialog';
import { withBuilding } from './buildingEdits';
import { editable, siteColumns } from './siteColumns';
import { SiteTableDialog } from './SiteTableDialog';
import { Plus, Trash2, Undo2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';

function change(terminal: Terminal, changes: Partial<Terminal>, verb = 'Edit'): void {
  studio.work.edit(`${verb} terminal ${terminal.name}`, (scenario, baseline) =>
    withBuilding(scenario, baseline, terminal, { ...terminal, ...changes }),
  );
}

function move(terminal: Terminal, to: Position): void {
  change(
    terminal,
    { ...to, timezone: timezoneAt(to) === timezoneAt(terminal) ? terminal.timezone : timezoneAt(to) },
    'Move',
  );
}

function scaleFreight({ id, name }: Terminal, text: string): void {
  const scale = typedScale(text);
  studio.work.edit(`Scale the freight of ${name} to ${shownScale(scale)}%`, (scenario) =>
    withTerminalFreight(scenario, {
      ...scenario.terminalFreight.find(({ terminal }) => terminal === id),
      terminal: id,
      scale,
    }),
  );
}

function hubIdFor(text: string, { hubs }: Network): string | undefined {
  if (text.trim() === '') return undefined;
  const hub =
    hubs.find(({ id, terminal }) => id === text.trim() || terminal === text.trim()) ??
    hubs.find(({ id, name }) => [id, name, name.split(',')[0]].map(foldText).includes(foldText(text)));
  if (!hub) throw new InputError("Enter an open hub's id or name.");
  return hub.id;
}

export default function TerminalsDialog(): ReactElement {
  const { baseline, scenario, network } = useActiveStudy();
  const [isAdding, setAdding] = useState(false);
  const { terminals } = network;
  const freight = freightOf(network.shipments, terminals.length);
  const indexOf = new Map(terminals.map((terminal, index) => [terminal, index]));
  const scaleOf = ({ id }: Terminal): number =>
    scenario.terminalFreight.find(({ terminal }) => terminal === id)?.scale ?? 1;
  const volume = (title: string, amounts: Float64Array): Column<Terminal> => {
    const amountOf = (terminal: Terminal): number => amounts[indexOf.get(terminal) ?? 0];
    return { title, width: 88, numeric: true, sortBy: amountOf, cell: (terminal) => formatNumber(amountOf(terminal)) };
  };
  const timeColumn = (title: string, field: 'cutTime' | 'dueTime', placeholder: string): Column<Terminal> =>
    editable({
      title,
      width: 64,
      numeric: true,
      placeholder,
      value: (terminal) => terminal[field],
      commit: (terminal, text) => change(terminal, { [field]: typedTimeOfDay(text) }),
    });
  const remove = ({ id, name }: Terminal): void =>
    studio.work.edit(`Remove terminal ${name}`, (edited) => withoutTerminal(edited, baseline, id));
  const columns: Column<Terminal>[] = [
    ...siteColumns<Terminal>(change, move),
    editable({
      title: 'Current hub',
      width: 100,
      value: ({ currentHub }) => network.hubs.find(({ id }) => id === currentHub)?.terminal ?? currentHub,
      commit: (terminal, text) => change(terminal, { currentHub: hubIdFor(text, network) }),
    }),
    editable({
      title: 'Load doors',
      width: 92,
      numeric: true,
      value: ({ loadDoors }) => loadDoors,
      commit: (terminal, text) =>
        change(terminal, { loadDoors: optionalNumber(text, { least: 0, most: 100_000, whole: true }) }),
    }),
    timeColumn('Cut', 'cutTime', network.parameters.cut_time),
    timeColumn('Due', 'dueTime', network.parameters.due_time),
    editable({
      title: 'Freight %',
      width: 92,
      numeric: true,
      value: (terminal) => shownScale(scaleOf(terminal)),
      commit: scaleFreight,
    }),
    volume('Sends', freight.sent),
    volume('Receives', freight.received),
    {
      title: 'Remove',
      width: 68,
      numeric: true,
      cell: (terminal) => (
        <IconButton
          small
          icon={Trash2}
          className="align-middle"
          label={`Remove ${terminal.name}`}
          disabled={terminals.length === 1}
          onClick={() => remove(terminal)}
        />
      ),
    },
  ];
  const removed = baseline.terminals.filter(({ id }) => scenario.removedTerminals.includes(id));
  return (
    <SiteTableDialog
      title="Terminals"
      rows={terminals}
      columns={columns}
      isEdited={(terminal) => scenario.terminals.includes(terminal) || scaleOf(terminal) !== 1}
    >
      {removed.length > 0 && (
        <Menu trigger={<Button icon={Undo2}>Bring back…</Button>}>
          {removed.map((terminal) => (
            <MenuItem key={terminal.id} hint={terminal.id} onSelect={() => change(terminal, {}, 'Bring back')}>
              {terminal.name}
            </MenuItem>
          ))}
        </Menu>
      )}
      <Button icon={Plus} onClick={() => setAdding(true)}>
        Add a terminal…
      </Button>
      {isAdding && <AddTerminalDialog onClose={() => setAdding(false)} />}
    </SiteTableDialog>
  );
}
