import { assignTerminals } from '../../engine/assignment/assign';
import { InputError } from '../../engine/inputError';
import { ASSIGNMENT_METHODS } from '../../engine/network/assignment';
import { buildModel } from '../../engine/network/model';
import { assignScenario } from '../../engine/scenario/assignScenario';
import { formatCount } from '../../wording/numbers';
import { listed } from '../../wording/text';
import { assignmentNotes } from '../assignmentNotes';
import type { Command } from '../command';
import { choiceFlag, parameterFlags } from '../flags';
import { holdsInputHubs, holdsLocatedPlan, removeHubs } from '../outFolder';
import { READ_FLAGS, readNetwork } from '../readNetwork';
import { finishPlan, PLAN_FLAGS, withPlanOrder, writePlan } from '../writePlan';

export const solve: Command = {
  usage: 'solve NETWORK --out DIR',
  summary: 'Writes a plan, and prints its costs.',
  flags: {
    assignment: {
      type: 'string',
      value: 'METHOD',
      help: `${ASSIGNMENT_METHODS.join(', ')} (default optimised; with a load plan, current)`,
    },
    ...PLAN_FLAGS,
    ...READ_FLAGS,
  },
  async run(operands, values) {
    if (operands.length === 0) throw new InputError('Name the network: linehaul solve NETWORK --out DIR');
    const asked = choiceFlag(values, 'assignment', ASSIGNMENT_METHODS);
    const parameters = parameterFlags(values);
    await withPlanOrder(operands, values, async (order) => {
      const started = performance.now();
      const { network, notes, scenario } = await readNetwork(operands, values);
      for (const line of notes) console.error(line);
      if (network.hubs.length === 0)
        throw new InputError('The network has no hubs. Add a table of hubs, or choose some with `linehaul locate`.');
      if (parameters.sort_cost !== undefined && network.hubs.every(({ sortCost }) => sortCost !== undefined))
        console.error('--sort-cost changes nothing: every hub gives a sort cost of its own.');
      const model = buildModel({ ...network, parameters: { ...network.parameters, ...parameters } });
      const read = performance.now();

      // A studio file keeps the assignment that the planner saw, unless a method is asked for.
      const kept = asked ? undefined : scenario;
      const chosen = asked ?? (network.loadPlan ? 'current' : 'optimised');
      const method = kept ? 'as saved' : chosen;
      const assignment = kept
        ? assignScenario(model, kept)
        : assignTerminals(model, { method: chosen, seed: order.settings.seed, pins: scenario?.pins });
      const seconds = { read: (read - started) / 1000, assignment: (performance.now() - read) / 1000 };
      const unplaced = network.terminals.filter(({ currentHub }) => !currentHub).map(({ name }) => name);
      if (method === 'current' && unplaced.length > 0) {
        console.error(
          `${formatCount(unplaced.length, 'terminal')} with no current hub, given the cheapest: ${listed(unplaced, 20)}.`,
        );
      }
      for (const line of assignmentNotes(model, assignment, scenario?.pins)) console.error(line);
      const wasLocated = await holdsLocatedPlan(order.out);
      const located = wasLocated && (await holdsInputHubs(order.out, operands));
      await writePlan(model, await finishPlan(model, assignment, order), order, {
        seconds,
        more: { assignment: method, ...(located && { located }) },
      });
      if (wasLocated && !located) {
        await removeHubs(order.out);
        console.error(`The hubs.csv in ${order.out} was removed with the plan that it belonged to.`);
      }
    });
  },
};
