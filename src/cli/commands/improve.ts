import { InputError } from '../../engine/inputError';
import { withTableEdits } from '../../engine/network/loadTable';
import { buildModel, type Model } from '../../engine/network/model';
import { headlineTotal, type Plan } from '../../engine/plan/plan';
import { bestChanges } from '../../engine/standing/bestChanges';
import { editsOf } from '../../engine/standing/instructions';
import { asPlanned, isChosenOnOtherDays } from '../../engine/standing/plannedTable';
import { csvOf } from '../../io/export/csv';
import { changesTable } from '../../io/export/instructionTables';
import { toTwoDecimals } from '../../io/export/planTables';
import { formatFor } from '../../wording/numbers';
import {
  changeEffectWords,
  choiceOfDaysWords,
  instructionWords,
  listSaving,
  shareOfSearchWords,
} from '../../wording/table';
import type { Command } from '../command';
import { parameterFlags, requiredFlag, wholeFlag } from '../flags';
import { readStartingPoint, START_FLAGS } from '../startingPoint';
import { finishPlan, withPlanOrder, writePlan } from '../writePlan';

const MOST_CHANGES = 200;

export const improve: Command = {
  usage: 'improve NETWORK --changes N --out DIR',
  summary: 'Finds the best changes to a standing plan, and writes the plan with them and changes.csv.',
  flags: {
    changes: { type: 'string', value: 'N', help: 'The most changes to find' },
    'with-share': {
      type: 'boolean',
      help: 'Also searches the whole table, to say what share of its saving the changes hold',
    },
    ...START_FLAGS,
  },

  async run(operands, values) {
    requiredFlag(values, 'changes');
    const count = wholeFlag(values, 'changes', 0, MOST_CHANGES)!;
    if (parameterFlags(values).planning === 'daily')
      throw new InputError('improve changes a standing plan, so --planning cannot be daily.');
    await withPlanOrder(operands, { ...values, routing: values.routing ?? 'given' }, async (order) => {
      const start = await readStartingPoint(operands, { ...values, planning: 'standing' }, order);
      const { assignment, seconds } = start;
      const before = await finishPlan(start.model, assignment, order);
      const given = buildModel(asPlanned(start.model.network, before));
      const changes = bestChanges(given, assignment, { count, seed: order.settings.seed });
      const network = { ...given.network, loadPlan: withTableEdits(given.network.loadPlan, editsOf(changes)) };
      const model = buildModel(network);
      const planned = (on: Model, searchesTable: boolean): Promise<Plan> =>
        finishPlan(on, assignment, { ...order, settings: { ...order.settings, routing: 'optimised', searchesTable } });
      const plan = await planned(model, false);
      const saving = headlineTotal(before) - headlineTotal(plan);
      const whole = values['with-share']
        ? headlineTotal(before) - headlineTotal(await planned(given, true))
        : undefined;
      const summary = {
        count: changes.length,
        saving: toTwoDecimals(saving),
        whole_search_saving: whole && toTwoDecimals(whole),
        chosen_on_other_days: isChosenOnOtherDays(network),
      };
      const files = { 'changes.csv': csvOf(changesTable(network, changes), { exactIds: true }) };
      await writePlan(model, plan, order, { seconds, more: { changes: summary }, files });

      const format = formatFor(network.parameters);
      changes.forEach((change, index) =>
        console.log(`${index + 1}. ${instructionWords(network, change)}: ${changeEffectWords(change, format)}.`),
      );
      if (changes.length === 0) return console.log('No change was found that is worth making.');
      const ofWhole = whole === undefined ? '' : ` ${shareOfSearchWords(saving, whole, format)}`;
      console.log(
        `Together they save ${format.money(listSaving(changes))} a day.${ofWhole}\n${choiceOfDaysWords(network)}`,
      );
    });
  },
};
