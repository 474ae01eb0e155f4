// Edits of one hub, with its terminals re-homed by the rules of a drag.
import type { HubOutcome } from '../../../workers/studyApi';
import { isBuilding } from '../../engine/analysis/places';
import { nextHubId, type HubChange } from '../../engine/location/hubChange';
import { newHub } from '../../engine/location/newHub';
import { terminalAt } from '../../engine/network/buildings';
import { nameAfterMove } from '../../engine/network/hubNames';
import { moveHub } from '../../engine/network/moveHub';
import type { Hub, Network, Position, Terminal } from '../../engine/network/network';
import { closedHubs } from '../../engine/scenario/applyScenario';
import { withHub, withHubDown, withLayout } from '../../engine/scenario/edits';
import type { Scenario } from '../../engine/scenario/scenario';
import type { Study } from '../work/study';
import { activeScenario, networkOf } from '../work/workspace';
import type { GestureContext } from './context';
import { placeFault, placeFaultWords } from './placeFault';

export const samePosition = (first: Position, second: Position): boolean =>
  first.latitude === second.latitude && first.longitude === second.longitude;

/** The index of a hub in no building that stands on a terminal's spot, or -1. */
export const hubOnSpot = (network: Network, terminal: Terminal): number =>
  network.hubs.findIndex(
    (hub) => hub.terminal === undefined && !!terminalAt({ ...network, terminals: [terminal] }, hub),
  );

const subjectOf = (hubId: string): string => `hub ${hubId}`;

/** The study's network after a change to one hub. The other hubs stay the objects they were. */
export function networkAfter({ network }: Study, { hubs }: HubOutcome, hubId: string, name?: string): Network {
  const before = new Map(network.hubs.map((hub) => [hub.id, hub]));
  const changed = (hub: Hub): Hub => ({ ...hub, name: name ?? hub.name });
  return { ...network, hubs: hubs.map((hub) => (hub.id === hubId ? changed(hub) : (before.get(hub.id) ?? hub))) };
}

export interface WayBack {
  readonly hub: Hub;
  readonly scenario: Scenario;
}

export class HubEdits {
  constructor(private readonly studio: GestureContext) {}

  commit(label: string, hubId: string, network: Network, outcome: HubOutcome, daysDown?: number): void {
    const edit = (scenario: Scenario, baseline: Network): Scenario =>
      withLayout(daysDown ? withHubDown(scenario, hubId, daysDown) : scenario, baseline, network, outcome.assignment);
    this.studio.work.edit(label, edit, { subject: subjectOf(hubId) });
  }

  /**
   * The states that the active scenario was in, the latest first, during the unbroken run of edits to this hub that led
   * here. Re-homing depends on the path taken, so only going back to one of them restores its figures exactly.
   */
  waysBack(hubId: string): WayBack[] {
    const ways: WayBack[] = [];
    const { baseline, activeId } = this.studio.work.workspace;
    let after = activeScenario(this.studio.work.workspace).scenario;
    for (const { subject, workspace } of this.studio.work.store.getState().past.toReversed()) {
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

  goBack(label: string, { hub, scenario }: WayBack): void {
    this.studio.work.edit(label, () => scenario, { subject: subjectOf(hub.id) });
  }

  private async changeHub(
    label: string,
    hubId: string,
    change: HubChange,
    study: Study,
    name?: string,
    daysDown?: number,
  ): Promise<void> {
    try {
      const layout = await this.studio.queries.layout(study);
      const outcome = await this.studio.queries.onLayout(layout, (api, held) => api.changeHub(held, change));
      if (this.studio.results.current.study.scenario !== study.scenario) {
        return this.studio.notices.show(`“${label}” was left undone, because the scenario changed in the meantime.`);
      }
      this.commit(label, hubId, networkAfter(study, outcome, hubId, name), outcome, daysDown);
      this.studio.view.select(change.kind === 'close' ? undefined : { kind: 'hub', id: hubId });
    } catch (error) {
      this.studio.notices.showFailure(`“${label}” could not be done`, error);
    }
  }

  /** Whether a hub may stand there. If not, the planner is told why. */
  private async allows(study: Study, position: Position): Promise<boolean> {
    const fault = await placeFault(this.studio, study, position);
    if (fault) this.studio.notices.show(placeFaultWords(position, fault));
    return !fault;
  }

  /** As a drop there would. A closed hub has no terminals to re-home, and only changes its place. */
  async move(id: string, position: Position): Promise<void> {
    const { study, network } = this.studio.results.current;
    if (!(await this.allows(study, position))) return;
    const closed = closedHubs(study.baseline, study.scenario).find((site) => site.id === id);
    if (closed) {
      const moved = moveHub(closed, position);
      return this.studio.work.edit(`Move ${closed.name}`, (scenario, baseline) => withHub(scenario, baseline, moved));
    }
    const hub = network.hubs.findIndex((site) => site.id === id);
    if (samePosition(network.hubs[hub], position)) return;
    const wayBack = this.waysBack(id).at(-1);
    if (wayBack && samePosition(wayBack.hub, position)) {
      this.goBack(`Move ${network.hubs[hub].name} back`, wayBack);
      return this.studio.view.select({ kind: 'hub', id });
    }
    const name = await this.nameAt(study, network.hubs[hub], position);
    await this.changeHub(`Move ${network.hubs[hub].name}`, id, { kind: 'move', hub, position }, study, name);
  }

  async nameAt({ baseline, network }: Study, hub: Hub, position: Position): Promise<string> {
    const original = baseline.hubs.find(({ id }) => id === hub.id);
    const host = terminalAt(network, position, hub.id);
    return host?.name ?? nameAfterMove(hub, original, position, await this.studio.nearestCityName(position));
  }

  /** That of the terminal whose building it is in, or else of its nearest city. */
  async newNameAt({ network }: Study, id: string, position: Position): Promise<string> {
    return terminalAt(network, position)?.name ?? (await this.studio.nearestCityName(position)) ?? `Hub ${id}`;
  }

  /** Puts a hub in a terminal's building: one that stands on its spot, one that was closed there, or else a new one. */
  async makeHub(terminalId: string): Promise<void> {
    const { study, network } = this.studio.results.current;
    const terminal = network.terminals.findIndex(({ id }) => id === terminalId);
    const site = network.terminals[terminal];
    if (isBuilding(network, terminal)) return;
    const [hub, label] = [hubOnSpot(network, site), `Make ${site.name} a hub`];
    if (hub >= 0) return this.changeHub(label, network.hubs[hub].id, { kind: 'join', hub, terminal }, study, site.name);
    const closed = closedHubs(study.baseline, study.scenario).find((each) => each.terminal === terminalId);
    if (closed) return this.reopen(closed.id);
    await this.add(site, site.name, terminalId);
  }

  /** `terminal` says whose building is meant, where several terminals share the spot. */
  async add({ latitude, longitude }: Position, givenName?: string, terminal?: string): Promise<void> {
    const { study } = this.studio.results.current;
    const position = { latitude, longitude };
    if (!(await this.allows(study, position))) return;
    const id = nextHubId(study);
    const name = givenName ?? (await this.newNameAt(study, id, position));
    if (study.network.hubs.length > 0)
      return this.changeHub(`Add ${name}`, id, { kind: 'add', id, position, terminal }, study, name);
    // A network with no hubs has no assignment to re-home terminals from.
    const hub = newHub(study.network, position, id, name, terminal);
    this.studio.work.edit(`Add ${name}`, (scenario, baseline) => withHub(scenario, baseline, hub));
  }

  /** For good; or with `daysDown`, as an outage of so many operating days. */
  async close(id: string, daysDown?: number): Promise<void> {
    const { study, network } = this.studio.results.current;
    const hub = network.hubs.findIndex((site) => site.id === id);
    const { name } = network.hubs[hub];
    const label = daysDown ? `Take ${name} down` : `Close ${name}`;
    await this.changeHub(label, id, { kind: 'close', hub }, study, undefined, daysDown);
  }

  async reopen(id: string): Promise<void> {
    const { study, network } = this.studio.results.current;
    const site = closedHubs(study.baseline, study.scenario).find((hub) => hub.id === id);
    if (!site) return;
    const label = `Reopen ${site.name}`;
    const [wayBack] = this.waysBack(id);
    if (wayBack) return this.goBack(label, wayBack);
    const own = network.terminals.flatMap(({ currentHub }, terminal) => (currentHub === id ? [terminal] : []));
    const served = own.length > 0 && !site.measuredAt ? own : undefined;
    await this.changeHub(label, id, { kind: 'reopen', site, served }, study);
  }
}
