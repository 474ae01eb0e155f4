// Edits of one hub, with its terminals re-homed by the rules of a drag.
import type { HubChange, HubOutcome } from '../../workers/study.worker';
import { freshHubIds } from '../engine/location/newHub';
import type { Hub, Network, Position } from '../engine/network/network';
import { allHubs, closedHubs } from '../engine/scenario/applyScenario';
import { withLayout } from '../engine/scenario/edits';
import type { Scenario } from '../engine/scenario/scenario';
import { edit } from './edit';
import { nearestCityName } from './gazetteer';
import { notify, notifyFailure } from './notices';
import { layoutOf, onLayout, requestAssignment } from './quickAnswers';
import { currentResults } from './results';
import { select } from './selection';
import type { Study } from './study';
import { activeScenario, currentWorkspace, networkOf, useWorkspaceStore } from './workspace';

const subjectOf = (hubId: string): string => `hub ${hubId}`;

export function nextHubId({ baseline, scenario }: Study): string {
  const everyTerminal = [...baseline.terminals, ...scenario.terminals];
  return freshHubIds({ ...baseline, terminals: everyTerminal, hubs: allHubs(baseline, scenario) }, 1)[0];
}

/** The study's network after a change to one hub. The other hubs stay the objects they were. */
export function networkAfter({ network }: Study, { hubs }: HubOutcome, hubId: string, name?: string): Network {
  const before = new Map(network.hubs.map((hub) => [hub.id, hub]));
  const changed = (hub: Hub): Hub => ({ ...hub, name: name ?? hub.name });
  return { ...network, hubs: hubs.map((hub) => (hub.id === hubId ? changed(hub) : (before.get(hub.id) ?? hub))) };
}

export function commitHubEdit(label: string, hubId: string, network: Network, outcome: HubOutcome): void {
  edit(label, (scenario, baseline) => withLayout(scenario, baseline, network, outcome.assignment), {
    subject: subjectOf(hubId),
  });
}

export interface WayBack {
  readonly hub: Hub;
  readonly scenario: Scenario;
}

/**
 * The states that the active scenario was in, the latest first, during the unbroken run of edits to this hub that led
 * here. Re-homing depends on the path taken, so only going back to one of them restores its figures exactly.
 */
export function waysBack(hubId: string): WayBack[] {
  const ways: WayBack[] = [];
  const { baseline, activeId } = currentWorkspace();
  let after = activeScenario(currentWorkspace()).scenario;
  for (const { subject, workspace } of useWorkspaceStore.getState().past.toReversed()) {
    const earlier = workspace.scenarios.find(({ id }) => id === activeId);
    const { scenario } = earlier ?? workspace.scenarios[0];
    if (subject !== subjectOf(hubId) || scenario === after) break;
    const hub = networkOf(baseline, scenario).hubs.find(({ id }) => id === hubId);
    if (hub) ways.push({ hub, scenario });
    if (!earlier) break;
    after = scenario;
  }
  return ways;
}

export function goBack(label: string, { hub, scenario }: WayBack): void {
  edit(label, () => scenario, { subject: subjectOf(hub.id) });
}

async function changeHub(label: string, hubId: string, change: HubChange, study: Study, name?: string): Promise<void> {
  try {
    const layout = layoutOf(study, await requestAssignment(study));
    const outcome = await onLayout(layout, (api, held) => api.changeHub(held, change));
    if (currentResults().study.scenario !== study.scenario) {
      return notify(`“${label}” was left undone, because the scenario changed in the meantime.`);
    }
    commitHubEdit(label, hubId, networkAfter(study, outcome, hubId, name), outcome);
    select(change.kind === 'close' ? undefined : { kind: 'hub', id: hubId });
    if (change.kind === 'close') {
      notify(`${study.network.hubs[change.hub].name} is closed. Reopen it under “Closed hubs”, on the Overview tab.`);
    }
  } catch (error) {
    notifyFailure(`“${label}” could not be done`, error);
  }
}

export async function moveHubTo(id: string, position: Position): Promise<void> {
  const { study, network } = currentResults();
  const hub = network.hubs.findIndex((site) => site.id === id);
  await changeHub(`Move ${network.hubs[hub].name}`, id, { kind: 'move', hub, position }, study);
}

/** Without a name, the hub is named after its nearest city. */
export async function addHubAt(position: Position, givenName?: string): Promise<void> {
  const { study } = currentResults();
  const id = nextHubId(study);
  const name = givenName ?? (await nearestCityName(position)) ?? `Hub ${id}`;
  await changeHub(`Add ${name}`, id, { kind: 'add', id, position }, study, name);
}

export async function closeHub(id: string): Promise<void> {
  const { study, network } = currentResults();
  const hub = network.hubs.findIndex((site) => site.id === id);
  await changeHub(`Close ${network.hubs[hub].name}`, id, { kind: 'close', hub }, study);
}

export async function reopenHub(id: string): Promise<void> {
  const { study, network } = currentResults();
  const site = closedHubs(study.baseline, study.scenario).find((hub) => hub.id === id);
  if (!site) return;
  const label = `Reopen ${site.name}`;
  const [wayBack] = waysBack(id);
  if (wayBack) return goBack(label, wayBack);
  const own = network.terminals.flatMap(({ currentHub }, terminal) => (currentHub === id ? [terminal] : []));
  const served = own.length > 0 && !site.measuredAt ? own : undefined;
  await changeHub(label, id, { kind: 'reopen', site, served }, study);
}
