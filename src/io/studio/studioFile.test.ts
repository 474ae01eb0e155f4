import { buildModel } from '../../engine/network/model';
import { pairFingerprints } from '../../engine/pairs/pairFingerprints';
import { pairProblems } from '../../engine/pairs/pairProblem';
import { sitesPassed } from '../../engine/plan/loadPlan';
import { networkCost } from '../../engine/plan/networkCost';
import { relaysOf } from '../../engine/plan/relays';
import { forEachFlow } from '../../engine/plan/routes';
import { applyScenario } from '../../engine/scenario/applyScenario';
import { assignScenario } from '../../engine/scenario/assignScenario';
import { NO_EDITS } from '../../engine/scenario/scenario';
import { asPlanned } from '../../engine/standing/plannedTable';
import { brokenRules } from '../../engine/testing/brokenRules';
import { randomNetwork } from '../../engine/testing/networks';
import { solveHere } from '../../engine/testing/solving';
import { read, TERMINALS } from '../../testing/importing';
import { quickPlan } from '../../testing/plans';
import { writeStudioFile } from './studioFile';
import { fromTypedJson, toTypedJson } from './typedJson';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';

// Never write these files afresh: they stand for those that planners have kept. A new format adds a file of its own.
const FORMAT_1 = readFileSync(new URL('fixtures/format-1.linehaul', import.meta.url));
const FORMAT_2 = readFileSync(new URL('fixtures/format-2.linehaul', import.meta.url));
const FORMAT_3 = readFileSync(new URL('fixtures/format-3.linehaul', import.meta.url));
const FORMAT_3_STANDING = readFileSync(new URL('fixtures/format-3-standing.linehaul', import.meta.url));
const contentOfFormat1 = () => fromTypedJson(gunzipSync(FORMAT_1).toString());
const open = (content) => read({ 'work.linehaul': content });

function openChanged(change) {
  const content = contentOfFormat1();
  change(content);
  return open(toTypedJson(content));
}

/** Holds the plans that were read to those in a file of format 1 or 2: every figure, load, path and rider. */
function expectPlansOf(saved, stored) {
  const expectLoads = (read, { loads: { via1, via2, via3, via4, ...loads }, riders, relayRiders, ...rest }) => {
    expect(read).toMatchObject({ ...rest, loads });
    expect(Array.from(loads.from, (_, load) => sitesPassed(read.loads, load))).toEqual(
      Array.from(loads.from, (_, load) =>
        [via1, via2, via3, via4].flatMap((via) => (via?.[load] >= 0 ? via[load] : [])),
      ),
    );
    const flows = [];
    forEachFlow(read, (origin, destination, packages) => flows.push([origin, destination, packages]));
    expect(flows).toEqual(
      [riders, relayRiders ?? { packages: [] }].flatMap(({ origin, destination, packages }) =>
        Array.from(packages, (amount, rider) => [origin[rider], destination[rider], amount]),
      ),
    );
  };
  expect(saved.plans.map(({ scenarioId }) => scenarioId)).toEqual(stored.map(({ scenarioId }) => scenarioId));
  stored.forEach(({ plan: { loadPlan, relayStage, ...figures } }, index) => {
    const { plan } = saved.plans[index];
    expect(plan).toMatchObject(figures);
    expectLoads(plan.loadPlan, loadPlan);
    expect(plan.relayStage?.totalBefore).toBe(relayStage?.totalBefore);
    if (relayStage) expectLoads(plan.relayStage.before, relayStage.before);
  });
}

test('a file of format 1 opens whole, and its scenario costs what it did', async () => {
  const { saved, notes } = await open(FORMAT_1);
  const { workspace, plans } = contentOfFormat1();
  expect(notes).toEqual([]);
  expect(saved.workspace).toMatchObject(workspace);
  expectPlansOf(saved, plans);
  for (const { scenarioId, plan } of saved.plans) {
    const { scenario } = workspace.scenarios.find(({ id }) => id === scenarioId);
    const network = { ...applyScenario(workspace.baseline, scenario), parameters: plan.parameters };
    expect(brokenRules(network, plan.loadPlan)).toEqual([]);
  }
  expect(saved.plans.map(({ plan }) => Math.round(plan.cost.total))).toEqual([30_272, 36_408]);
  const { scenario } = saved.workspace.scenarios[1];
  const model = buildModel(applyScenario(saved.workspace.baseline, scenario));
  expect(model.network.hubs.map(({ name }) => name)).toEqual(['Chicago, IL', 'Fort Worth, TX', 'İzmir <b>']);
  expect(networkCost(model, assignScenario(model, scenario)).total).toBeCloseTo(41_164.48, 2);
});

test('a scenario of format 1 leaves its earlier rounding behind once its freight is scaled anew', async () => {
  const { baseline, scenarios } = (await open(FORMAT_1)).saved.workspace;
  const rescaled = { ...scenarios[1].scenario, freightScale: 1.15 };
  const freightUnder = (scenario) => applyScenario(baseline, scenario).shipments;
  expect(freightUnder(rescaled)).toEqual(freightUnder({ ...rescaled, earlierScaling: null }));
  expect(freightUnder(rescaled)).not.toEqual(freightUnder({ ...rescaled, earlierScaling: undefined }));
});

test('a file of format 1 has relays off', async () => {
  const { baseline, scenarios } = (await open(FORMAT_1)).saved.workspace;
  expect(scenarios.map(({ scenario }) => applyScenario(baseline, scenario).parameters.relays)).toEqual([
    'none',
    'none',
  ]);
});

test('a file of format 2 opens whole, with its dates, lane terms, promises and relays', async () => {
  const { saved, notes } = await open(FORMAT_2);
  const { version, workspace, plans } = fromTypedJson(gunzipSync(FORMAT_2).toString());
  expect([version, notes]).toEqual([2, []]);
  expect(saved.workspace).toMatchObject(workspace);
  expectPlansOf(saved, plans);
  const { baseline, scenarios } = saved.workspace;
  expect(baseline.history.days.map(({ date }) => date)).toEqual(['2026-03-16', '2026-03-17', '2026-03-18']);
  expect([baseline.laneTerms.table.truckCost.values[0], baseline.promises.table.values[0]]).toEqual([600, 200]);
  const network = applyScenario(baseline, scenarios[1].scenario);
  expect(network.laneTerms.edits).toMatchObject([{ from: 'H02', to: 'H03', closed: true }]);
  expect(network.promises.edits).toEqual([{ from: 'T2', to: 'T3', hours: 96 }]);
  expect(saved.plans.map(({ plan }) => relaysOf(plan.loadPlan).length)).toEqual([0, 7]);
  expect(brokenRules(baseline, saved.plans[0].plan.loadPlan)).toEqual([]);
});

test('a file of format 3 opens whole, with its clock, its promises in days and its plans', async () => {
  const { saved, notes } = await open(FORMAT_3);
  const { version, workspace, plans } = fromTypedJson(gunzipSync(FORMAT_3).toString());
  expect([version, notes]).toEqual([3, []]);
  expect(saved).toMatchObject({ workspace, plans });
  expect(saved.plans.map(({ plan }) => Math.round(plan.cost.total))).toEqual([29_025, 30_951]);
  const network = applyScenario(saved.workspace.baseline, saved.workspace.scenarios[1].scenario);
  expect([network.terminals[0].cutTime, network.hubs[0].sortHours]).toEqual(['21:30', 4]);
  expect(network.promises.dayTable.values).toHaveLength(9 * 8);
  expect(brokenRules(network, saved.plans[1].plan.loadPlan)).toEqual([]);
});

test('a file of format 3 opens whole with its buildings, table, books and questions, and its tables cost what they did', async () => {
  const { saved, notes } = await open(FORMAT_3_STANDING);
  const { workspace, plans } = fromTypedJson(gunzipSync(FORMAT_3_STANDING).toString());
  expect(notes).toEqual([]);
  expect(saved).toMatchObject({ workspace, plans });
  const totals = saved.plans.map(async ({ plan }, at) => {
    const network = asPlanned(applyScenario(saved.workspace.baseline, saved.workspace.scenarios[at].scenario), plan);
    return Math.round((await solveHere(network, { assignment: plan.loadPlan.assignment })).cost.total);
  });
  expect(await Promise.all(totals)).toEqual([11_369, 10_577, 10_939]);
});

test('any work comes back from its file as it was, under any file name', async () => {
  const sizes = fc.record({ terminals: fc.integer({ min: 1, max: 8 }), hubs: fc.integer({ min: 1, max: 3 }) });
  await fc.assert(
    fc.asyncProperty(
      fc.nat(),
      sizes,
      fc.string({ unit: 'binary' }),
      fc.double({ min: 0, max: 3, noNaN: true }),
      async (seed, size, name, freightScale) => {
        const baseline = { ...randomNetwork(seed, size), name };
        const scenario = { ...NO_EDITS, freightScale };
        const scenarios = [
          { id: 'baseline', name: 'Baseline', scenario: NO_EDITS },
          { id: 'other', name, scenario },
        ];
        const plans = [{ scenarioId: 'other', plan: await quickPlan(applyScenario(baseline, scenario)) }];
        const work = { workspace: { baseline, synthetic: true, scenarios, activeId: 'other' }, plans };
        const bytes = new Uint8Array(await (await writeStudioFile(work)).arrayBuffer());
        expect((await read({ 'renamed.bin': bytes })).saved).toEqual(work);
      },
    ),
    { seed: 5, numRuns: 15 },
  );
});

test.each([
  [(content) => (content.version = 4), /newer version of Linehaul Studio: it has format 4/],
  [
    (content) => (content.workspace.baseline.terminals[2].latitude = 'north'),
    /damaged \(baseline.terminals.2.latitude/,
  ],
  [(content) => (content.workspace.baseline.shipments.origin[71] = 99), /the freight does not fit/],
  [
    (content) => (content.workspace.scenarios[1].scenario.parameters.speed = -1),
    /parameters.speed: not a valid parameter/,
  ],
  [(content) => (content.workspace.scenarios = []), /the open scenario is missing/],
])('a file that cannot be trusted is refused with the cause (%#)', async (change, message) => {
  await expect(openChanged(change)).rejects.toThrow(message);
});

test('a file that is cut short, or has one bit wrong, or comes with tables, is refused', async () => {
  await expect(open(FORMAT_1.subarray(0, 2000))).rejects.toThrow('damaged or incomplete');
  await expect(open(FORMAT_1.map((byte, at) => (at === 3000 ? byte ^ 1 : byte)))).rejects.toThrow(
    'damaged or incomplete',
  );
  await expect(read({ 'work.linehaul': FORMAT_1, 'terminals.csv': TERMINALS })).rejects.toThrow('Open it by itself');
});

test('work saved when capacities were ignored by default still ignores them', async () => {
  const { baseline, scenarios } = (await open(FORMAT_1)).saved.workspace;
  for (const { scenario } of scenarios)
    expect(applyScenario(baseline, scenario).parameters.sort_capacity_policy).toBe('ignore');
});

test('a damaged plan costs only itself', async () => {
  const { saved, notes } = await openChanged((content) => (content.plans[0].plan.lanes.to[0] = 500));
  expect([saved.plans.map(({ scenarioId }) => scenarioId), notes]).toEqual([
    ['scenario-1'],
    ['work.linehaul: 1 damaged plan will be solved again.'],
  ]);
});

test('a plan of format 1 that is built on with no edit keeps its cost', async () => {
  const { workspace, plans } = (await open(FORMAT_1)).saved;
  for (const { scenarioId, plan } of plans) {
    const { scenario } = workspace.scenarios.find(({ id }) => id === scenarioId);
    const network = { ...applyScenario(workspace.baseline, scenario), parameters: plan.parameters };
    const request = { previous: plan, assignment: plan.loadPlan.assignment, settings: plan.settings };
    expect((await solveHere(network, request)).cost.total).toBeCloseTo(plan.cost.total, 6);
  }
});

test('the hub pairs of a saved plan are recognised, so that an edit solves only those it touches', async () => {
  const { workspace, plans } = (await open(FORMAT_2)).saved;
  for (const { scenarioId, plan } of plans) {
    const network = applyScenario(workspace.baseline, workspace.scenarios.find(({ id }) => id === scenarioId).scenario);
    const model = buildModel({ ...network, parameters: plan.parameters });
    expect(pairFingerprints(pairProblems(model, plan.loadPlan.assignment), plan.siteIds, model.terminalCount)).toEqual(
      plan.report.pairs.map(({ fingerprint }) => fingerprint),
    );
  }
});
