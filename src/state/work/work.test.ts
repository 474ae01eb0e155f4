import { beforeEach, expect, it } from 'vitest';
import { withHub, withHubClosed, withHubLocked } from '../../engine/scenario/edits';
import { NO_EDITS } from '../../engine/scenario/scenario';
import { withLaneTerms } from '../../engine/scenario/termEdits';
import { randomNetwork } from '../../engine/testing/networks';
import { adoptAsBaseline, renameScenario } from './scenarioList';
import { Work } from './work';
import { activeScenario, BASELINE_ID, networkOf, newWorkspace } from './workspace';

let work: Work;
const network = randomNetwork(1, { terminals: 4, hubs: 3 });
const names = () => work.workspace.scenarios.map(({ name }) => name);
const active = () => activeScenario(work.workspace);
const close = (id: string) => work.edit(`Close ${id}`, (scenario) => withHubClosed(scenario, id, true));

beforeEach(() => {
  work = new Work();
  work.open(newWorkspace(network));
});

it('starts a what-if at the first edit of the baseline, and goes on in it', () => {
  close('H1');
  close('H2');
  expect(names()).toEqual(['Baseline', 'Close H1; Close H2']);
  expect(active().scenario.closedHubs).toEqual(['H1', 'H2']);
  expect(work.workspace.scenarios[0].scenario).toBe(NO_EDITS);
});

it('starts none for units, for locks, for an edit of nothing, or where the baseline has no hubs', () => {
  work.setParameter('speed', 50);
  expect(work.store.getState().past).toEqual([]);
  work.setParameter('currency', 'TRY');
  work.edit('Lock', (scenario) => withHubLocked(scenario, 'H1', true), { inPlace: true });
  expect([names(), work.workspace.baseline.parameters.currency]).toEqual([['Baseline'], 'TRY']);

  work.open(newWorkspace({ ...network, hubs: [] }));
  work.setParameter('speed', 60);
  expect([names(), active().scenario.parameters]).toEqual([['Baseline'], { speed: 60 }]);
});

it('undoes and redoes each step, and forgets what was undone at the next edit', () => {
  const start = work.workspace;
  close('H1');
  const edited = work.workspace;
  work.undo();
  expect(work.workspace).toBe(start);
  work.redo();
  expect(work.workspace).toBe(edited);
  work.undo();
  close('H2');
  work.redo();
  expect(active().scenario.closedHubs).toEqual(['H2']);
});

it('makes one step of a run of changes to one parameter', () => {
  for (const factor of [0.7, 0.65, 0.6]) work.setParameter('direct_load_factor', factor);
  work.setParameter('speed', 60);
  expect(work.store.getState().past.map(({ label }) => label)).toEqual([
    'Set direct-load factor to 0.6',
    'Set speed to 60',
  ]);
});

it('names a step in the planner’s own units', () => {
  work.setParameter('distance_unit', 'kilometres');
  work.setParameter('speed', 90 / 1.609344);
  expect(work.store.getState().past.at(-1)?.label).toBe('Set speed to 90');
});

it('lets go of the networks of long-past steps, but not of a scenario that is still in the workspace', () => {
  const baseline = networkOf(network, NO_EDITS);
  const steps = Array.from({ length: 30 }, (_, step) => {
    work.edit('Scale', (scenario) => ({ ...scenario, freightScale: 2 + step }));
    return { scenario: active().scenario, applied: networkOf(network, active().scenario) };
  });
  expect(networkOf(network, NO_EDITS)).toBe(baseline);
  expect(networkOf(network, steps[0].scenario)).not.toBe(steps[0].applied);
  expect(networkOf(network, steps[0].scenario)).toEqual(steps[0].applied);
});

it('names a what-if after its changes until it is renamed, and never as another is named', () => {
  close('H1');
  work.setParameter('speed', 60);
  expect(active().name).toBe('Close H1; Speed 60');
  work.activate(BASELINE_ID);
  close('H1');
  work.setParameter('speed', 60);
  expect(active().name).toBe('Close H1; Speed 60 (2)');
  renameScenario(work, 'South');
  close('H2');
  expect(active().name).toBe('South');
});

it('has the other scenarios follow a new baseline’s prices, but for those that they set themselves', () => {
  work.setParameter('sort_cost', 0.9);
  close('H1');
  work.activate(BASELINE_ID);
  work.setParameter('cost_per_mile', 2.4);
  work.setParameter('sort_cost', 0.4);
  work.edit('Rent', (scenario) => withHub(scenario, network, { ...network.hubs[2], fixedCost: 500 }));
  adoptAsBaseline(work);
  const [first, other] = work.workspace.scenarios.map(({ scenario }) => networkOf(network, scenario));
  expect(first.parameters).toMatchObject({ cost_per_mile: 2.4, sort_cost: 0.4 });
  expect(other.parameters).toMatchObject({ cost_per_mile: 2.4, sort_cost: 0.9 });
  expect(other.hubs.map(({ fixedCost }) => fixedCost)).toEqual([network.hubs[1].fixedCost, 500]);
});

it('has the other scenarios follow a new baseline’s lane terms, but for lanes that they set themselves', () => {
  const price = (to: string, truckCost: number) =>
    work.edit('Price', (scenario) => withLaneTerms(scenario, network, [{ from: 'H1', to, truckCost }]));
  price('H2', 100);
  work.activate(BASELINE_ID);
  price('H2', 200);
  price('H3', 300);
  adoptAsBaseline(work);
  expect(work.workspace.scenarios[1].scenario.laneTerms).toMatchObject([
    { to: 'H2', truckCost: 100 },
    { to: 'H3', truckCost: 300 },
  ]);
});
