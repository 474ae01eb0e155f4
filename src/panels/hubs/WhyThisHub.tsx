import { useState, type ReactElement } from 'react';
import type { Direction, HubOption } from '../../engine/assignment/whyThisHub';
import type { Network } from '../../engine/network/network';
import { placeTerminal } from '../../state/gestures/assignmentEdits';
import { studio, useFormat, useResults, useView } from '../../state/page';
import { useLayoutQuery } from '../../state/useQuery';
import { Button } from '../../ui/Button';
import { Checkbox, Select } from '../../ui/fields';
import { Fold, Section } from '../../ui/layout';
import { Pending } from '../../ui/Progress';
import { Segmented } from '../../ui/Segmented';
import { Term } from '../../ui/Term';
import { formatCount } from '../../wording/numbers';
import { explainHub, moveLabel, ruledOutBecause } from './explainHub';

const DIRECTIONS = [
  { value: 'both', label: 'Both ways' },
  { value: 'outbound', label: 'Outbound hub' },
  { value: 'inbound', label: 'Inbound hub' },
] as const;

const COSTS = ['shuttle', 'longhaul', 'sorting', 'lateness', 'total'] as const;

export default function WhyThisHub(): ReactElement | undefined {
  const id = useView(({ selection }) => (selection?.kind === 'terminal' ? selection.id : undefined));
  const { network, scenario } = useResults((results) => results.study);
  const assignment = useResults((results) => results.assignment);
  const format = useFormat();
  const terminal = network.terminals.findIndex((site) => site.id === id);
  const [outbound, inbound] = [assignment?.outbound[terminal], assignment?.inbound[terminal]];
  const [wanted, setWanted] = useState<Direction>('both');
  const isSplit = outbound !== inbound;
  const direction = !network.parameters.dual_assignment ? 'both' : isSplit && wanted === 'both' ? 'outbound' : wanted;
  const { value: options, fault } = useLayoutQuery((study) => studio.analyses.whyThisHub(study, terminal, direction));
  if (outbound === undefined || inbound === undefined) return undefined;

  const isPinned = scenario.pins.some((pin) => pin.terminal === id && pin.hub === network.hubs[outbound].id);
  const pin = (
    <Checkbox
      checked={isPinned}
      disabled={isSplit}
      onChange={(pinned) => placeTerminal(studio, terminal, { outbound, inbound }, pinned)}
    >
      Pin it here
    </Checkbox>
  );
  return (
    <Section title="Why this hub?" actions={pin}>
      {network.parameters.dual_assignment && (
        <Segmented
          label="Which hub"
          value={direction}
          choices={DIRECTIONS.map((choice) => ({ ...choice, disabled: isSplit && choice.value === 'both' }))}
          onChange={setWanted}
        />
      )}
      {options ? (
        <>
          <p>{explainHub(options, network, isPinned, format)}</p>
          <CandidateCosts options={options} network={network} />
          {options.length > 1 && (
            <MoveTo
              options={options}
              network={network}
              onMove={({ choice }) => placeTerminal(studio, terminal, choice, isPinned)}
            />
          )}
          <RuledOut options={options} network={network} />
        </>
      ) : (
        <Pending fault={fault} />
      )}
    </Section>
  );
}

interface OptionsProps {
  readonly options: readonly HubOption[];
  readonly network: Network;
}

function CandidateCosts({ options, network }: OptionsProps): ReactElement {
  const format = useFormat();
  const costs = COSTS.filter((cost) => cost !== 'lateness' || network.parameters.late_cost > 0);
  return (
    <table className="w-full text-xs">
      <caption className="caption-bottom pt-1 text-left text-muted">
        Its own freight, by the <Term name="smooth cost" />. A move’s figure is its change in the total.
      </caption>
      <thead className="text-muted">
        <tr>
          <th className="w-full pb-1 pl-1.5 text-left font-medium">Hub</th>
          {costs.map((cost) => (
            <th key={cost} className="px-1.5 pb-1 text-right font-medium capitalize">
              {cost}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {options
          .filter(({ isOwn, ruledOut }) => isOwn || !ruledOut)
          .map((option) => (
            <tr key={option.hub} className={`border-t ${option.isOwn ? 'bg-accent-soft font-medium' : ''}`}>
              <th
                title={`${network.hubs[option.hub].name}, ${format.distance(option.miles)} away`}
                className="max-w-0 truncate py-1 pl-1.5 text-left [font-weight:inherit]"
              >
                {network.hubs[option.hub].name}
              </th>
              {costs.map((cost) => (
                <td key={cost} className="px-1.5 text-right whitespace-nowrap tabular-nums">
                  {format.money(option[cost])}
                </td>
              ))}
            </tr>
          ))}
      </tbody>
    </table>
  );
}

function MoveTo({
  options,
  network,
  onMove,
}: OptionsProps & { readonly onMove: (option: HubOption) => void }): ReactElement {
  const format = useFormat();
  const others = options.filter(({ isOwn }) => !isOwn);
  const [hub, setHub] = useState<string>();
  const chosen = others.find((option) => String(option.hub) === hub) ?? others[0];
  const choices = others.map((option) => ({
    value: String(option.hub),
    label: moveLabel(option, network, format),
  }));
  return (
    <div className="flex gap-2">
      <Select
        aria-label="Hub to move it to, with the change in the total"
        className="flex-auto"
        value={String(chosen.hub)}
        choices={choices}
        onChange={setHub}
      />
      <Button onClick={() => onMove(chosen)}>Move it there</Button>
    </div>
  );
}

function RuledOut({ options, network }: OptionsProps): ReactElement | undefined {
  const ruledOut = options.filter((option) => option.ruledOut && !option.isOwn);
  if (ruledOut.length === 0) return undefined;
  return (
    <Fold title="Ruled out" summary={formatCount(ruledOut.length, 'hub')}>
      <ul className="flex flex-col gap-0.5 text-xs">
        {ruledOut.map((option) => (
          <li key={option.hub}>
            {network.hubs[option.hub].name}: <span className="text-muted">{ruledOutBecause(option, network)}</span>
          </li>
        ))}
      </ul>
    </Fold>
  );
}
