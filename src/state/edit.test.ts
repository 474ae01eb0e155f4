import { beforeEach, expect, it } from 'vitest';
import { withHubClosed, withHubLocked } from '../engine/scenario/edits';
import { NO_EDITS } from '../engine/scenario/scenario';
import { randomNetwork } from '../engine/testing/networks';
import { edit, setParameter } from './edit';
import {
  activeScenario,
  currentWorkspace,
  networkOf,
  newWorkspace,
  openWorkspace,
  redo,
  undo,
  useWorkspaceStore,
} from './workspace';

const network = randomNetwork(1, { terminals: 4, hubs: 3 });
const names = () => currentWorkspace().scenarios.map(({ name }) => name);
const active = () => activeScenario(currentWorkspace());
const close = (id: string) => edit(`Close ${id}`, (scenario) => withHubClosed(scenario, id, true));

beforeEach(() => openWorkspace(newWorkspace(network)));

it('starts a what-if at the first edit of the baseline, and goes on in it', () => {
  close('H1');
  close('H2');
  expect(names()).toEqual(['Baseline', 'What-if 1']);
  expect(active().scenario.closedHubs).toEqual(['H1', 'H2']);
  expect(currentWorkspace().scenarios[0].scenario).toBe(NO_EDITS);
});

it('starts none for units, for locks, for an edit of nothing, or where the baseline has no hubs', () => {
  setParameter('speed', 50);
  expect(useWorkspaceStore.getState().past).toEqual([]);
  setParameter('currency', 'TRY');
  edit('Lock', (scenario) => withHubLocked(scenario, 'H1', true), { inPlace: true });
  expect([names(), currentWorkspace().baseline.parameters.currency]).toEqual([['Baseline'], 'TRY']);

  openWorkspace(newWorkspace({ ...network, hubs: [] }));
  setParameter('speed', 60);
  expect([names(), active().scenario.parameters]).toEqual([['Baseline'], { speed: 60 }]);
});

it('undoes and redoes each step, and forgets what was undone at the next edit', () => {
  const start = currentWorkspace();
  close('H1');
  const edited = currentWorkspace();
  undo();
  expect(currentWorkspace()).toBe(start);
  redo();
  expect(currentWorkspace()).toBe(edited);
  undo();
  close('H2');
  redo();
  expect(active().scenario.closedHubs).toEqual(['H2']);
});

it('makes one step of a run of changes to one parameter', () => {
  for (const factor of [0.7, 0.65, 0.6]) setParameter('direct_load_factor', factor);
  setParameter('speed', 60);
  expect(useWorkspaceStore.getState().past.map(({ label }) => label)).toEqual([
    'Set direct-load factor to 0.6',
    'Set speed to 60',
  ]);
});

it('names a step in the planner’s own units', () => {
  setParameter('distance_unit', 'kilometres');
  setParameter('speed', 90 / 1.609344);
  expect(useWorkspaceStore.getState().past.at(-1)?.label).toBe('Set speed to 90');
});

it('lets go of the networks of long-past steps, but not of a scenario that is still in the workspace', () => {
  const baseline = networkOf(network, NO_EDITS);
  const steps = Array.from({ length: 30 }, (_, step) => {
    edit('Scale', (scenario) => ({ ...scenario, freightScale: 2 + step }));
    return { scenario: active().scenario, applied: networkOf(network, active().scenario) };
  });
  expect(networkOf(network, NO_EDITS)).toBe(baseline);
  expect(networkOf(network, steps[0].scenario)).not.toBe(steps[0].applied);
  expect(networkOf(network, steps[0].scenario)).toEqual(steps[0].applied);
});
