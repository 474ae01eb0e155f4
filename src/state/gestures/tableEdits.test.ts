import { headlineTotal } from '../../engine/plan/plan';
import { randomNetwork } from '../../engine/testing/networks';
import { importNetwork } from '../../io/importNetwork';
import { writeStudioFile } from '../../io/studio/studioFile';
import { standInStudio } from '../../testing/standInStudio';
import { finishedPlans } from '../saving/finishedPlans';
import { adoptAsBaseline } from '../work/scenarioList';
import { activeScenario, newWorkspace } from '../work/workspace';
import {
  choosePlanning,
  lockRows,
  planningOf,
  scenarioAsPlanned,
  setRefusedLoads,
  takeInstructions,
} from './tableEdits';
import { describe, expect, it, vi } from 'vitest';

async function opened() {
  const plain = randomNetwork(3, {
    terminals: 12,
    hubs: 4,
    largest: 900,
    parameters: { planning: 'standing', direct_load_factor: 0.3 },
  });
  const none = new Uint16Array(0);
  const table = { ids: [], at: none, destination: none, next: none, locked: new Uint8Array(0), vias: [] };
  const { studio } = standInStudio();
  studio.work.open(newWorkspace({ ...plain, loadPlan: { table } }));
  const settled = async () => {
    await vi.waitFor(
      () => expect(studio.baseline.store.getState().areDaysPriced && studio.results.current.status).toBe('finished'),
      { timeout: 20_000 },
    );
    return studio.headline.store.getState();
  };
  const total = async () => (await settled()) && headlineTotal(studio.results.current.plan);
  const changes = (count) => studio.tables.bestChanges(studio.results.current.study, count).request();
  return { studio, settled, total, changes, start: await total() };
}

describe('a standing plan in the studio', () => {
  it('gives the saving promised, credits the hub with none of it, and undoes', async () => {
    const { studio, settled, total, changes, start } = await opened();
    const list = await changes(3);
    takeInstructions(studio, list);
    const saving = list.reduce((sum, change) => sum + change.saving, 0);
    const routing = Math.round(start - saving) - Math.round(start);
    expect((await settled()).change).toBe(routing);
    expect(activeScenario(studio.work.workspace).name).toMatch(/^Re-route \d+ rows$/);

    await studio.hubs.close('H2');
    const { effects, change } = await settled();
    expect(effects.map(({ kind }) => kind)).toEqual(['network', 'table']);
    expect(effects[1].change.total).toBe(routing);
    expect(effects[0].change.total + routing).toBe(change);
    studio.work.undo();
    studio.work.undo();
    expect(await total()).toBe(start);
  });

  it.each(['table', 'searched'])('changes just the rows taken, after a hub edit on the %s plan', async (choice) => {
    const { studio, total, changes } = await opened();
    choosePlanning(studio, choice);
    await total();
    await studio.hubs.close('H2');
    const before = await total();
    expect(studio.results.current.plan.table).toBeDefined();
    const [best] = await changes(1);
    takeInstructions(studio, [best]);
    expect(before - (await total())).toBeCloseTo(best.saving, 6);
    expect(planningOf(studio.results.current.study)).toBe('table');

    const reached = await total();
    adoptAsBaseline(studio.work, scenarioAsPlanned(studio));
    expect(await total()).toBe(reached);
  });

  it('offers neither a refused load nor a locked row again, and starts no what-if for that', async () => {
    const { studio, total, changes, start } = await opened();
    const [first] = await changes(1);
    setRefusedLoads(studio, [{ at: first.at, next: first.next }]);
    const [second] = await changes(1);
    expect([second.at, second.next]).not.toEqual([first.at, first.next]);
    lockRows(
      studio,
      second.rows.map(({ destination, wasFirst }) => ({ at: second.at, destination, next: wasFirst })),
      true,
    );
    expect(await total()).toBe(start);
    const rowsOf = ({ at, rows }) => rows.map(({ destination }) => `${at} ${destination}`);
    expect((await changes(4)).flatMap(rowsOf).filter((row) => rowsOf(second).includes(row))).toEqual([]);
    expect(studio.work.workspace.scenarios).toHaveLength(1);
  });

  it('is saved with its mended rows, its refusals and its plans', async () => {
    const { studio, total, changes } = await opened();
    await studio.hubs.close('H2');
    await total();
    const { workspace: mended } = studio.work;
    const plans = finishedPlans(studio.plans, mended);
    expect(plans.at(-1).plan.table).toBeDefined();
    const [first, second] = await changes(2);
    takeInstructions(studio, [first]);
    setRefusedLoads(studio, [{ at: second.at, next: second.next }]);
    for (const work of [
      { workspace: mended, plans },
      { workspace: studio.work.workspace, plans: [] },
    ]) {
      const bytes = new Uint8Array(await (await writeStudioFile(work)).arrayBuffer());
      const { workspace, plans: read } = (await importNetwork([{ name: 'work.linehaul', bytes }])).saved;
      expect([workspace.scenarios, read]).toEqual([work.workspace.scenarios, work.plans]);
    }
  });

  it('says what planning each day afresh is worth, as a decision of its own', async () => {
    const { studio, settled } = await opened();
    choosePlanning(studio, 'none');
    const { days, hasOtherAssumptions } = await settled();
    expect([days.clear, days.total < 0, hasOtherAssumptions]).toEqual([true, true, false]);
    expect(activeScenario(studio.work.workspace).name).toBe('Plan each day afresh');
    choosePlanning(studio, 'table');
    expect(studio.results.current.study.key).toBe(studio.queries.baseline.key);
  });
});
