import { describe, expect, it } from 'vitest';
import { fingerprint } from '../fingerprint';
import { freightOf } from '../network/freight';
import { buildModel } from '../network/model';
import type { Network } from '../network/network';
import { givenAssignment, randomNetwork, sketchNetwork } from '../testing/networks';
import { applyScenario, closedHubs } from './applyScenario';
import { assignScenario, heldAssignment } from './assignScenario';
import { layoutKey } from './keys';
import { NO_EDITS, type Scenario } from './scenario';
import * as edits from './edits';

const baseline = sketchNetwork({
  terminals: [
    { id: 'A', longitude: -95, currentHub: 'West' },
    { id: 'B', longitude: -94, currentHub: 'East' },
    { id: '__proto__', longitude: -85, currentHub: 'East' },
  ],
  hubs: [
    { id: 'West', longitude: -94.5 },
    { id: 'East', longitude: -85.5 },
  ],
  shipments: [
    ['A', 'B', 100],
    ['B', '__proto__', 40],
    ['__proto__', 'A', 10],
  ],
});
const [west, east] = baseline.hubs;
const ids = (sites: readonly { id: string }[]) => sites.map(({ id }) => id);
const flows = ({ terminals, shipments }: Network) =>
  Array.from(
    shipments.packages,
    (packages, row) => `${terminals[shipments.origin[row]].id}>${terminals[shipments.destination[row]].id} ${packages}`,
  );
const keyOf = (scenario: Scenario) => layoutKey(applyScenario(baseline, scenario), scenario);

describe('applying a scenario', () => {
  it('keeps the baseline’s own objects for all that it leaves alone', () => {
    const network = applyScenario(baseline, edits.withHub(NO_EDITS, baseline, { ...west, latitude: 40 }));
    expect(network.hubs[0].latitude).toBe(40);
    expect(network.hubs[1]).toBe(east);
    expect(network.terminals).toBe(baseline.terminals);
    expect(network.shipments).toBe(baseline.shipments);
  });

  it('leaves no trace of edits that are taken back', () => {
    let scenario = edits.withHub(edits.withHub(NO_EDITS, baseline, { ...west, sortCost: 1 }), baseline, { ...west });
    scenario = edits.withParameterEdits(edits.withParameterEdits(scenario, baseline, { speed: 60 }), baseline, {
      speed: 50,
    });
    scenario = edits.withTerminal(scenario, baseline, { ...baseline.terminals[0], id: 'New' });
    expect(edits.withoutTerminal(scenario, baseline, 'New')).toEqual(NO_EDITS);
  });

  it('removes a terminal with its freight, and gives an added one the pattern of another', () => {
    let scenario = edits.withoutTerminal(NO_EDITS, baseline, 'A');
    scenario = edits.withTerminal(scenario, baseline, { ...baseline.terminals[0], id: 'D' });
    expect(flows(applyScenario(baseline, scenario))).toEqual(['B>__proto__ 40']);
    scenario = edits.withTerminalFreight(scenario, { terminal: 'D', like: 'A', scale: 0.5 });
    expect(flows(applyScenario(baseline, scenario))).toEqual(['B>__proto__ 40', '__proto__>D 5', 'D>B 50']);
  });

  it('scales a shipment by the whole network and by both its ends', () => {
    const scenario = edits.withTerminalFreight({ ...NO_EDITS, freightScale: 2 }, { terminal: 'B', scale: 1.5 });
    const network = applyScenario(baseline, scenario);
    expect(flows(network)).toEqual(['A>B 300', 'B>__proto__ 120', '__proto__>A 20']);
    expect(applyScenario(baseline, { ...scenario }).shipments).toBe(network.shipments);
  });

  it('keeps the total when many small shipments are scaled down', () => {
    const many = randomNetwork(3, { terminals: 30, hubs: 2, largest: 6 });
    const total = ({ shipments }: Network) => freightOf(shipments, 30).packages;
    expect(total(applyScenario(many, { ...NO_EDITS, freightScale: 0.13 }))).toBe(Math.round(0.13 * total(many)));
  });

  it('takes a layout by closing the baseline’s other hubs and dropping other added ones', () => {
    const before = edits.withHub(NO_EDITS, baseline, { ...west, id: 'Old' });
    const layout = { ...baseline, hubs: [{ ...west, id: 'New' }, east] };
    const hubs = Int32Array.of(0, 0, 1);
    const scenario = edits.withLayout(before, baseline, layout, { outbound: hubs, inbound: hubs });
    const network = applyScenario(baseline, scenario);
    expect(ids(network.hubs)).toEqual(['East', 'New']);
    expect(ids(closedHubs(baseline, scenario))).toEqual(['West']);
    expect(heldAssignment(network, scenario)?.outbound).toEqual(Int32Array.of(1, 1, 0));
  });
});

describe('a scenario’s assignment', () => {
  const held = edits.withAssignment(NO_EDITS, baseline, {
    outbound: Int32Array.of(1, 0, 0),
    inbound: Int32Array.of(0, 0, 0),
  });
  const assign = (scenario: Scenario) => assignScenario(buildModel(applyScenario(baseline, scenario)), scenario);

  it('is the current one, until a method is chosen', () => {
    expect(assign(NO_EDITS)).toEqual(givenAssignment(baseline));
    expect([...assign(edits.withMethod(held, 'nearest')).outbound]).toEqual([0, 0, 1]);
  });

  it('stays as held, and only a terminal that is new gets a hub afresh', () => {
    const scenario = edits.withTerminal(held, baseline, { ...baseline.terminals[2], id: 'D' });
    expect(heldAssignment(applyScenario(baseline, scenario), scenario)).toBeUndefined();
    expect([...assign(scenario).outbound]).toEqual([1, 0, 0, 1]);
  });

  it('yields to pins, and has two hubs for a terminal only under dual assignment', () => {
    expect([...assign(edits.withPin(held, 'B', 'East')).outbound]).toEqual([1, 1, 0]);
    expect(assign(held).inbound[0]).toBe(1);
    expect(assign(edits.withParameterEdits(held, baseline, { dual_assignment: true })).inbound[0]).toBe(0);
  });
});

describe('the key of a layout', () => {
  it('ignores names, locks, the factor and the terms of analyses, and outlives JSON', () => {
    let scenario = edits.withHub(edits.withHubLocked(NO_EDITS, 'East', true), baseline, { ...west, name: 'Renamed' });
    scenario = edits.withParameterEdits(scenario, baseline, {
      direct_load_factor: 0.2,
      sort_hours: 3,
      currency: 'EUR',
    });
    expect(keyOf(JSON.parse(JSON.stringify(scenario)))).toBe(keyOf(NO_EDITS));
  });

  it('differs for each edit that can change a cost', () => {
    const scenarios = [
      NO_EDITS,
      edits.withHub(NO_EDITS, baseline, { ...west, latitude: 38.0001 }),
      edits.withHubClosed(NO_EDITS, 'West', true),
      edits.withParameterEdits(NO_EDITS, baseline, { sort_cost: 0.3 }),
      edits.withMethod(NO_EDITS, 'greedy'),
      edits.withPin(NO_EDITS, 'A', 'East'),
      { ...NO_EDITS, freightScale: 1.1 },
    ];
    expect(new Set(scenarios.map(keyOf)).size).toBe(scenarios.length);
  });

  it('tells apart every swap of two terminals’ hubs', () => {
    const hubs = Int32Array.from({ length: 150 }, (_, terminal) => terminal);
    const prints = [...hubs].flatMap((first) =>
      [...hubs.slice(0, first)].map((second) => fingerprint(hubs.with(first, second).with(second, first))),
    );
    expect(new Set(prints).size).toBe((150 * 149) / 2);
  });
});
