import { useState, type ReactElement } from 'react';
import { idleHubs } from '../../engine/assignment/idleHubs';
import { ASSIGNMENT_METHODS, type AssignmentMethod as Method } from '../../engine/network/assignment';
import { methodOf } from '../../engine/scenario/scenario';
import { closeIdleHubs, reassign } from '../../state/gestures/assignmentEdits';
import { studio, useResults } from '../../state/page';
import { Button } from '../../ui/Button';
import { Select } from '../../ui/fields';
import { Badge, Callout, Section } from '../../ui/layout';
import { Term } from '../../ui/Term';
import { formatCount } from '../../wording/numbers';
import { AssignmentRules } from './AssignmentRules';
import { SearchOutcome } from './SearchOutcome';

const METHODS: Record<Method, { readonly label: string; readonly does: string }> = {
  current: { label: 'Current', does: 'Each terminal keeps the hub that your data gives it.' },
  nearest: { label: 'Nearest', does: 'Each terminal takes its closest hub, whatever the cost or the rules.' },
  greedy: {
    label: 'Greedy',
    does: 'The busiest terminals choose first, each the hub that is cheapest for its own freight.',
  },
  marginal: {
    label: 'Marginal',
    does: 'As greedy, but room in a truck that already runs is free. It favours fewer, busier hubs.',
  },
  optimised: {
    label: 'Optimised',
    does: 'Searches for the lowest total over the days, within the rules, and offers it if it clearly saves or makes the network run. It may leave hubs idle.',
  },
};

export function AssignmentMethod(): ReactElement {
  const { network, scenario } = useResults((results) => results.study);
  const inForce = methodOf(network, scenario);
  const [picked, setPicked] = useState<{ method: Method; over: Method }>();
  const method = picked?.over === inForce ? picked.method : inForce;
  const hasCurrent = network.terminals.some(({ currentHub }) => currentHub);
  const choices = ASSIGNMENT_METHODS.map((value) => ({
    value,
    label: METHODS[value].label,
    disabled: value === 'current' && !hasCurrent,
  }));
  const isHeld = scenario.assignment !== undefined;
  return (
    <Section
      title={<Term name="assignment">Assignment</Term>}
      actions={<Badge>{isHeld ? 'As left by your changes' : `Now: ${METHODS[inForce].label}`}</Badge>}
    >
      <div className="flex gap-2">
        <Select
          aria-label="Method"
          className="flex-auto"
          value={method}
          choices={choices}
          onChange={(chosen) => setPicked({ method: chosen, over: inForce })}
        />
        <Button
          variant="primary"
          disabled={method !== 'optimised' && method === inForce && !isHeld}
          onClick={() => (method === 'optimised' ? void studio.hubSearch.findAssignment() : reassign(studio, method))}
        >
          Re-assign
        </Button>
      </div>
      <p className="text-xs text-muted">{METHODS[method].does}</p>
      <SearchOutcome kind="assign" />
      <AssignmentRules followed={!isHeld && inForce !== 'current' && inForce !== 'nearest'} />
      <IdleHubs />
    </Section>
  );
}

function IdleHubs(): ReactElement | undefined {
  const network = useResults((results) => results.network);
  const assignment = useResults((results) => results.assignment);
  const idle = assignment ? idleHubs(network, assignment) : [];
  if (idle.length === 0 || idle.length === network.hubs.length) return undefined;
  return (
    <Callout>
      <div className="flex items-center justify-between gap-2">
        <p>{formatCount(idle.length, 'hub serves', 'hubs serve')} no terminal</p>
        <Button small onClick={() => closeIdleHubs(studio)}>
          Close {idle.length === 1 ? 'it' : 'them'}
        </Button>
      </div>
      <p className="mt-1 text-xs text-muted">{idle.map((hub) => network.hubs[hub].name).join('; ')}</p>
    </Callout>
  );
}
