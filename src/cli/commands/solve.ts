import { assignTerminals } from '../../engine/assignment/assign';
import { ASSIGNMENT_METHODS } from '../../engine/assignment/assignment';
import { terminalsOutsideLimits } from '../../engine/assignment/timeLimits';
import { InputError } from '../../engine/inputError';
import { buildModel } from '../../engine/network/model';
import type { Terminal } from '../../engine/network/network';
import { assignScenario } from '../../engine/scenario/assignScenario';
import type { Command } from '../command';
import { choiceFlag, parameterFlags } from '../flags';
import { READ_FLAGS, readNetwork } from '../readNetwork';
import { PLAN_FLAGS, planOrder, writePlan } from '../writePlan';

export const solve: Command = {
  usage: 'solve NETWORK --out DIR',
  summary: 'Writes a plan, and prints its costs.',
  flags: {
    assignment: { type: 'string', value: 'METHOD', help: `${ASSIGNMENT_METHODS.join(', ')} (default optimised)` },
    ...PLAN_FLAGS,
    ...READ_FLAGS,
  },
  async run(operands, values) {
    if (operands.length === 0) throw new InputError('Name the network: linehaul solve NETWORK --out DIR');
    const asked = choiceFlag(values, 'assignment', ASSIGNMENT_METHODS);
    const parameters = parameterFlags(values);
    const order = await planOrder(values);

    const started = performance.now();
    const { network, notes, scenario } = await readNetwork(operands, values);
    for (const line of notes) console.error(line);
    if (network.hubs.length === 0)
      throw new InputError('The network has no hubs. Add a table of hubs, or choose some with `linehaul locate`.');
    const model = buildModel({ ...network, parameters: { ...network.parameters, ...parameters } });
    const read = performance.now();

    // A studio file keeps the assignment that the planner saw, unless a method is asked for.
    const kept = asked ? undefined : scenario;
    const method = kept ? 'as saved' : (asked ?? 'optimised');
    const assignment = kept
      ? assignScenario(model, kept)
      : assignTerminals(model, { method: asked ?? 'optimised', seed: order.settings.seed, pins: scenario?.pins });
    const seconds = { read: (read - started) / 1000, assignment: (performance.now() - read) / 1000 };
    if (method === 'current')
      note(
        network.terminals.filter(({ currentHub }) => !currentHub),
        'with no current hub, given the cheapest',
      );
    note(
      terminalsOutsideLimits(model, assignment).map(({ terminal }) => network.terminals[terminal]),
      'outside the time limits',
    );
    await writePlan(model, assignment, order, { seconds, more: { assignment: method } });
  },
};

const MOST_NAMED = 5;

function note(terminals: readonly Terminal[], what: string): void {
  if (terminals.length === 0) return;
  const names = terminals.slice(0, MOST_NAMED).map(({ name }) => name);
  const more = terminals.length > MOST_NAMED ? `; and ${terminals.length - MOST_NAMED} more` : '';
  console.error(
    `${terminals.length} ${terminals.length === 1 ? 'terminal' : 'terminals'} ${what}: ${names.join('; ')}${more}.`,
  );
}
