import type { RowEdit, TableEdits } from '../../engine/network/loadTable';
import { buildModel } from '../../engine/network/model';
import type { Network } from '../../engine/network/network';
import type { RelaySetting } from '../../engine/network/parameters';
import { isStanding } from '../../engine/network/usedParameters';
import type { Plan } from '../../engine/plan/plan';
import { withParameterEdits } from '../../engine/scenario/edits';
import type { Scenario } from '../../engine/scenario/scenario';
import { withRows, withTableKept, withTableSearched } from '../../engine/scenario/tableEdits';
import { editsBetween, editsOf, type Instruction } from '../../engine/standing/instructions';
import { NextStops } from '../../engine/standing/nextStops';
import { isSearched, withTable } from '../../engine/standing/plannedTable';
import { formatCount } from '../../wording/numbers';
import { instructionWords, PLANNING_NAMES } from '../../wording/table';
import type { Study } from '../work/study';
import type { GestureContext } from './context';

// Edits of a standing plan's rows, and the choice of how freight is planned.

/** Each day afresh, by its setting of `relays`; or one standing table, as it stands or searched. */
export type PlanningChoice = RelaySetting | 'table' | 'searched';

export function planningOf({ network, scenario }: Study): PlanningChoice {
  if (!isStanding(network)) return network.parameters.relays;
  return isSearched(network, scenario.routing) ? 'searched' : 'table';
}

export function withPlanning(scenario: Scenario, baseline: Network, choice: PlanningChoice): Scenario {
  const { relays } = baseline.parameters;
  return choice === 'table' || choice === 'searched'
    ? withTableSearched(
        withParameterEdits(scenario, baseline, { planning: 'standing', relays }),
        baseline,
        choice === 'searched',
      )
    : withParameterEdits(scenario, baseline, { planning: 'daily', relays: choice });
}

export function choosePlanning({ work }: Pick<GestureContext, 'work'>, choice: PlanningChoice): void {
  work.edit(PLANNING_NAMES[choice], (scenario, baseline) => withPlanning(scenario, baseline, choice), {
    subject: 'planning',
  });
}

/** The edits that turn the table that a study's plan started from into the one that it follows. */
function editsMadeFor({ network }: Study, plan: Plan, start?: Plan): TableEdits {
  const model = buildModel(network);
  const [before, after] = [start, plan].map(
    (each) => new NextStops(each?.table ? withTable(model, each.table) : model, plan.loadPlan.assignment),
  );
  return editsBetween(model, before, after);
}

/** The scenario on show, holding the very table that its plan follows. Nothing while that plan is not known. */
export function scenarioAsPlanned({
  results,
  queries,
}: Pick<GestureContext, 'results' | 'queries'>): Scenario | undefined {
  const { study, plan } = results.current;
  const { scenario, baseline, network } = study;
  const start = queries.startOf(study);
  const wasSearched = isSearched(network, scenario.routing);
  if (!isStanding(network) || (!start && !wasSearched)) return scenario;
  const startPlan = start && queries.plan(start).cached();
  if (!plan || (start && wasSearched && !startPlan)) return undefined;
  return withTableKept(scenario, baseline, {
    searched: wasSearched ? editsMadeFor(start ?? study, startPlan ?? plan) : undefined,
    mended: start && editsMadeFor(study, plan, startPlan),
  });
}

function editTable(
  studio: GestureContext,
  label: string,
  change: (scenario: Scenario) => Scenario,
  inPlace = false,
): void {
  const planned = scenarioAsPlanned(studio);
  if (planned) studio.work.edit(label, () => change(planned), { subject: 'table', inPlace });
  else studio.notices.show('The table can be edited once its plan is finished.');
}

export function keepTable(studio: GestureContext): void {
  editTable(studio, 'Keep the searched table', (scenario) => scenario);
}

export function takeInstructions(studio: GestureContext, instructions: readonly Instruction[]): void {
  const label =
    instructions.length === 1
      ? instructionWords(studio.results.current.network, instructions[0])
      : `Take ${formatCount(instructions.length, 'change')}`;
  editTable(studio, label, (scenario) => withRows(scenario, editsOf(instructions)));
}

/** Locking changes no result, so it starts no what-if. Each row must name the next stop that it has. */
export function lockRows(studio: GestureContext, rows: readonly RowEdit[], locked: boolean): void {
  const edits = { rows: rows.map((row) => ({ ...row, locked: locked || undefined })), vias: [] };
  const label = `${locked ? 'Lock' : 'Unlock'} ${formatCount(rows.length, 'row')}`;
  editTable(
    studio,
    label,
    (scenario) => withRows(scenario, edits),
    planningOf(studio.results.current.study) === 'table',
  );
}

/** No list of changes offers these loads again. */
export function setRefusedLoads({ work }: GestureContext, refusedLoads: Scenario['refusedLoads']): void {
  const label = refusedLoads ? 'Refuse a change' : 'Offer the refused changes again';
  work.edit(label, (scenario) => ({ ...scenario, refusedLoads }), { inPlace: true });
}
