import { capacityUse } from '../../engine/analysis/buildingUse';
import { meanFreight, reportedDays } from '../../engine/network/days';
import { withDayChoice } from '../../engine/network/history';
import { buildModel } from '../../engine/network/model';
import { shipmentsFromMatrix } from '../../engine/network/network';
import { applyScenario } from '../../engine/scenario/applyScenario';
import { withAddedFreight, withGrowth, withoutTerminal } from '../../engine/scenario/edits';
import { NO_EDITS } from '../../engine/scenario/scenario';
import { randomNetwork, sketchNetwork } from '../../engine/testing/networks';
import { solveHere } from '../../engine/testing/solving';
import { fromTypedJson, toTypedJson } from '../../io/studio/typedJson';
import { readWorkspace } from '../../io/studio/workspaceSchema';
import { describeReport } from '../../report/describeReport';
import { gatherFacts } from '../../report/gatherFacts';
import { comparisonFinding, decision } from '../../report/verdict';
import { standInStudio } from '../../testing/standInStudio';
import { terminalsByRegion } from '../work/regions';
import { adoptAsBaseline } from '../work/scenarioList';
import { activeScenario, newWorkspace } from '../work/workspace';
import { describe, expect, it, vi } from 'vitest';

const paper = sketchNetwork({
  terminals: [{ id: 'A' }, { id: 'B' }, { id: 'C' }],
  hubs: [{ id: 'K' }],
  otherMiles: 100,
  shipments: [
    ['A', 'B', 100],
    ['A', 'C', 100],
    ['C', 'B', 100],
  ],
  parameters: { direct_load_factor: 'none' },
});
const day = (date, each) => ({
  date,
  packages: 3 * each,
  shipments: { ...shipmentsFromMatrix([0, each, each, 0, 0, 0, 0, each, 0], 3), cube: new Float64Array(3).fill(each) },
});
const dated = withDayChoice(
  { ...paper, history: { days: [day('2026-10-05', 60), day('2026-10-06', 140)], planningDay: 'mean', leftOut: [] } },
  {},
);
const growth = (ends, terminals = ['A', 'B']) => ({ name: 'West', terminals, ends, scale: 1.5 });
const customer = (ids) => ({
  ids,
  origin: Uint16Array.of(1, 0),
  destination: Uint16Array.of(0, 1),
  packages: Float64Array.of(400, 800),
  cube: Float64Array.of(1200, 400),
  days: 2,
  notes: [],
});

describe('growth and added freight', () => {
  it.each([
    ['both', [150, 150, 150]],
    ['from', [150, 150, 100]],
    ['to', [150, 100, 150]],
  ])('scales a shipment once for ends “%s”', (ends, expected) => {
    expect([...applyScenario(paper, withGrowth(NO_EDITS, growth(ends))).shipments.packages]).toEqual(expected);
  });

  it('adds a file’s share, unscaled and with its own cube, to every day', () => {
    const scenario = withAddedFreight(withGrowth(NO_EDITS, growth('from')), 'Acme', customer(['B', 'A']));
    const network = applyScenario(dated, scenario);
    const [first, second] = reportedDays(network);
    expect([...first.packages]).toEqual([290, 90, 400, 60]);
    expect([...first.cube].map(Math.round)).toEqual([690, 90, 200, 60]);
    expect([second.packages[0], network.shipments.packages[0], meanFreight(network)]).toEqual([410, 350, 1000]);
    expect([...applyScenario(dated, withoutTerminal(scenario, dated, 'B')).shipments.packages]).toEqual([150]);
  });

  it('finds a terminal’s state in its name, or else by the nearest city', async () => {
    const sites = ['Waco, TX', 'Depot 4', 'El Paso TX'].map((name) => ({ id: name, name, longitude: -97 }));
    expect(await terminalsByRegion(sites, async () => 'Tulsa, OK')).toEqual([
      { name: 'Oklahoma', terminals: ['Depot 4'] },
      { name: 'Texas', terminals: ['Waco, TX', 'El Paso TX'] },
    ]);
  });
});

describe('capacity by building', () => {
  it.each([
    ['undated freight', paper, 360],
    ['dated freight', dated, 420],
    ['a plan for the peak day', withDayChoice(dated, { planningDay: 'peak' }), 420],
  ])('gives the mean and the peak day of %s', async (_, baseline, peak) => {
    const network = applyScenario(baseline, NO_EDITS);
    const { loadPlan } = await solveHere(network, {
      assignment: { outbound: new Int32Array(3), inbound: new Int32Array(3) },
      settings: { routing: 'instant' },
    });
    const { buildings } = capacityUse(buildModel(network), loadPlan);
    expect(buildings[0]).toMatchObject({ site: 3, sorting: { mean: 300, peak }, doors: { mean: 2, peak: 2 } });
    expect(buildings).toHaveLength(4);
  });
});

describe.each(['daily', 'standing'])('the questions on a %s plan', (planning) => {
  function opened() {
    const parameters = { planning, hub_fixed_cost: 50_000 };
    const network = randomNetwork(3, { terminals: 8, hubs: 3, largest: 900, parameters });
    const { studio } = standInStudio();
    studio.work.open(newWorkspace(network));
    const facts = (swapped = false) => {
      const { workspace } = studio.work;
      const [against, scenario] = swapped ? workspace.scenarios.toReversed() : workspace.scenarios;
      const parts = { contour: false, sweep: false, scenarios: true };
      const watch = { signal: new AbortController().signal, onProgress() {} };
      return gatherFacts(studio, { workspace, scenario, against, parts }, watch);
    };
    const restored = () => readWorkspace('It', 3, fromTypedJson(toTypedJson(studio.work.workspace))).scenarios;
    return { studio, network, facts, restored, name: () => activeScenario(studio.work.workspace).name };
  }

  it('prices added freight for each unit, and saves and undoes it', async () => {
    const { studio, network, facts, restored, name } = opened();
    const ids = network.terminals.map(({ id }) => id);
    studio.work.edit('Add', (scenario) => withAddedFreight(scenario, 'Acme', customer(ids)));
    const { comparison, format } = await facts();
    expect(comparisonFinding(comparison, format)).toMatch(/^Carrying the freight of “Acme” puts the cost .* higher/);
    const each = /or \$([\d.]+) for each package added/.exec(comparisonFinding(comparison, format))[1];
    expect(Number(each)).toBeCloseTo(comparison.days.total / 600, 1);
    studio.work.edit('Grow', (scenario) => withGrowth(scenario, growth('both', ids.slice(0, 3))));
    expect(name()).toBe('West +50%; With Acme');
    expect(restored()).toEqual(studio.work.workspace.scenarios);
    studio.work.undo();
    expect(name()).toBe('With Acme');
  });

  it('keeps an outage’s fixed cost, totals it for its days, and never advises it', async () => {
    const { studio, network, facts, restored, name } = opened();
    const [hub] = network.hubs;
    await studio.hubs.close(hub.id, 5);
    expect(name()).toBe(`${hub.name} down for 5 days`);
    expect(restored()).toEqual(studio.work.workspace.scenarios);
    for (const swapped of [false, true]) {
      const known = await facts(swapped);
      expect(known.sides.map(({ plan }) => plan.cost.fixed)).toEqual([150_000, 150_000]);
      expect(known.comparison.days.parts.fixed).toBe(0);
      expect(decision(known.comparison)).toMatch(/^What .* would mean/);
      const text = JSON.stringify(describeReport(known).pages, (key, value) => (key === 'scene' ? undefined : value));
      expect(text).toMatch(/over\s5\sdays/);
      expect(text.split('"').filter((words) => /\syear|saves\s\$|[Cc]los(es|ing)|Payback/.test(words))).toEqual([]);
      expect(text.includes('Diverted to')).toBe(!swapped);
    }
    studio.work.edit('Longer', (scenario) => ({ ...scenario, outage: { ...scenario.outage, days: 9 } }));
    await vi.waitFor(() => expect(studio.results.current.network.outage.days).toBe(9));
    adoptAsBaseline(studio.work);
    expect(studio.work.workspace.scenarios).toHaveLength(2);
    await studio.hubs.reopen(hub.id);
    expect(activeScenario(studio.work.workspace).scenario.outage).toBeUndefined();
  });
});
