// A search breaks ties by a site's index and draws its days by a site's id. So that neither the order of a file's rows
// nor the names in it change the answer, it runs on a copy of the network that is ordered and named by position alone.
import type { Assignment } from '../network/assignment';
import { withIdsChanged } from '../network/loadTable';
import { buildModel, type Model } from '../network/model';
import type { Network, Site } from '../network/network';
import type { OfPair } from '../network/pairValues';
import type { Pin } from '../network/pins';
import { sampleOf, type FreightScaling } from '../network/sampledDays';
import { editedDay } from '../network/scaledDays';

/** The sites' indexes from south to north. Only sites in one place go by id. */
function orderByPosition(sites: readonly Site[]): number[] {
  const compare = (first: Site, second: Site): number =>
    first.latitude - second.latitude || first.longitude - second.longitude || (first.id < second.id ? -1 : 1);
  return [...sites.keys()].sort((first, second) => compare(sites[first], sites[second]));
}

/** The places of an order's indexes within it. */
const inverseOf = (order: readonly number[]): number[] =>
  [...order.keys()].sort((first, second) => order[first] - order[second]);

const renumbered = (given: Assignment, terminals: readonly number[], hubs: readonly number[]): Assignment => ({
  outbound: Int32Array.from(terminals, (terminal) => hubs[given.outbound[terminal]]),
  inbound: Int32Array.from(terminals, (terminal) => hubs[given.inbound[terminal]]),
});

/** The copy, with the ways into it and out of it. */
export class StandardOrder {
  readonly model: Model;
  /** The given network's index of each of the copy's terminals, and of each of its hubs. */
  private readonly terminals: number[];
  private readonly hubs: number[];
  private readonly ids: Map<string, string>;

  constructor({ network }: Model) {
    this.terminals = orderByPosition(network.terminals);
    this.hubs = orderByPosition(network.hubs);
    const sites = [...this.perTerminal(network.terminals), ...this.hubs.map((hub) => network.hubs[hub])];
    this.ids = new Map(sites.map(({ id }, site) => [id, String(site)]));
    this.model = buildModel(this.copyOf(network));
  }

  perTerminal<Value>(values: ArrayLike<Value>): Value[] {
    return this.terminals.map((terminal) => values[terminal]);
  }

  pins(pins: readonly Pin[]): Pin[] {
    return pins.map(({ terminal, hub }) => ({ terminal: this.id(terminal), hub: this.id(hub) }));
  }

  assignment(given: Assignment): Assignment {
    return renumbered(given, this.terminals, inverseOf(this.hubs));
  }

  /** An assignment of the copy, for the given network. */
  restored(found: Assignment): Assignment {
    return renumbered(found, inverseOf(this.terminals), this.hubs);
  }

  /** Tables may name sites that the network no longer has, and those must stay distinct from all that it has. */
  private id(given: string): string {
    return this.ids.get(given) ?? `absent ${given}`;
  }

  private copyOf(network: Network): Network {
    const { terminals, hubs, history, sampledDays, distances, laneTerms, promises, loadPlan, ...rest } = network;
    const table = <Table extends { readonly ids: readonly string[] }>(given?: Table): Table | undefined =>
      given && { ...given, ids: given.ids.map((id) => this.id(id)) };
    const edits = <Edit extends OfPair>(given?: readonly Edit[]): Edit[] | undefined =>
      given?.map((edit) => ({ ...edit, from: this.id(edit.from), to: this.id(edit.to) }));
    const reordering: FreightScaling = {
      baselineCount: terminals.length,
      sources: this.terminals,
      scales: terminals.map(() => 1),
      overall: 1,
    };
    const days = history ? { ...sampleOf(history), planningDay: history.planningDay } : sampledDays;
    const scaling = sampledDays?.scaling && {
      ...sampledDays.scaling,
      sources: this.perTerminal(sampledDays.scaling.sources),
      scales: this.perTerminal(sampledDays.scaling.scales),
      groups: sampledDays.scaling.groups?.map((group) => ({ ...group, isMember: this.perTerminal(group.isMember) })),
      added: sampledDays.scaling.added?.map((added) => ({ ...added, rows: this.perTerminal(added.rows) })),
      order: [...terminals.keys()],
    };
    const { truckCost, hours, closed } = laneTerms?.table ?? {};
    return {
      ...rest,
      terminals: this.perTerminal(terminals).map(({ id, currentHub, ...site }) => ({
        ...site,
        id: this.id(id),
        currentHub: currentHub && this.id(currentHub),
      })),
      hubs: this.hubs
        .map((hub) => hubs[hub])
        .map(({ id, distancesFrom, terminal, ...site }) => ({
          ...site,
          id: this.id(id),
          distancesFrom: distancesFrom && this.id(distancesFrom),
          terminal: terminal && this.id(terminal),
        })),
      shipments: editedDay(network.shipments, reordering),
      sampledDays: days && { ...days, scaling: scaling ?? reordering },
      distances: table(distances),
      loadPlan: loadPlan && withIdsChanged(loadPlan, (id) => this.id(id)),
      laneTerms: laneTerms && {
        table: { truckCost: table(truckCost), hours: table(hours), closed: table(closed) },
        edits: edits(laneTerms.edits),
      },
      promises: promises && {
        table: table(promises.table),
        dayTable: table(promises.dayTable),
        edits: edits(promises.edits),
      },
    };
  }
}
