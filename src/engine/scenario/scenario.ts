import { defaultMethod, type AssignmentMethod } from '../network/assignment';
import type { TableEdits } from '../network/loadTable';
import type { Hub, Network, Terminal } from '../network/network';
import type { Parameters } from '../network/parameters';
import type { Pin } from '../network/pins';
import type { ExtraFreight, FreightEnds } from '../network/sampledDays';
import type { LaneTermEdit, PromiseEdit } from '../network/terms';
import { DEFAULT_ROUTING, type RoutingSettings } from '../plan/plan';
import type { SavingSplit } from './savingSplit';

/** An assignment by site id, which outlives edits that shift the indexes. The three lists run in step. */
export interface AssignmentById {
  readonly terminals: readonly string[];
  readonly outbound: readonly string[];
  readonly inbound: readonly string[];
}

/** A change to the freight that one terminal sends and receives. */
export interface FreightEdit {
  readonly terminal: string;
  readonly scale: number;
  /** For an added terminal: the baseline terminal whose pattern of freight it copies. */
  readonly like?: string;
}

/** A change to the freight of a set of terminals. A shipment between two of them is scaled once. */
export interface Growth {
  /** What the terminals are called together, such as "Texas". */
  readonly name: string;
  readonly terminals: readonly string[];
  readonly ends: FreightEnds;
  readonly scale: number;
}

/** The freight of a file, such as a new customer's, between the terminals with these ids. */
export interface AddedFreight extends ExtraFreight {
  readonly name: string;
  readonly ids: readonly string[];
  /** What was assumed or left out in reading it. */
  readonly notes: readonly string[];
}

/** The edits that turn the baseline network into another. Plain data that survives JSON; sites go by id. */
export interface Scenario {
  /** Each hub that differs from the baseline's, whole. One with a new id is an added hub. */
  readonly hubs: readonly Hub[];
  readonly closedHubs: readonly string[];
  /** Hubs that a search for better sites leaves where they are. */
  readonly lockedHubs: readonly string[];
  /** Those of the closed hubs that are only down, for so many operating days. */
  readonly outage?: { readonly hubs: readonly string[]; readonly days: number };
  /** Each terminal that differs from the baseline's, whole. One with a new id is an added terminal. */
  readonly terminals: readonly Terminal[];
  readonly removedTerminals: readonly string[];
  /** Multiplies all freight. */
  readonly freightScale: number;
  readonly terminalFreight: readonly FreightEdit[];
  /** Left out where there is none, as is `addedFreight`. */
  readonly growth?: readonly Growth[];
  readonly addedFreight?: readonly AddedFreight[];
  /**
   * The `scalingKey` of a scenario saved by a release that rounded scaled freight by a running remainder; otherwise null.
   * While its freight is scaled so, it keeps that rounding, and with it its saved plans and figures. Such a release left it
   * out, which stands for the present scales.
   */
  readonly earlierScaling?: string | null;
  readonly parameters: Partial<Parameters>;
  /** Left out where there are none, as are the promises. */
  readonly laneTerms?: readonly LaneTermEdit[];
  readonly promises?: readonly PromiseEdit[];
  /** Changes to the standing plan. Left out where there are none. */
  readonly loadPlan?: TableEdits;
  /** The rows that its hubs called for, once the planner has edited the table after them. See `tableEditsOf`. */
  readonly mended?: { readonly layout: string; readonly edits: TableEdits };
  /** No list of changes moves freight onto these. */
  readonly refusedLoads?: readonly { readonly at: string; readonly next: string }[];
  /** Terminals that no method and no drag moves. */
  readonly pins: readonly Pin[];
  /** Left out, it is the network's own: see `methodOf`. */
  readonly method?: AssignmentMethod;
  /** Where drags and other moves by hand have left the terminals. Left out, the method decides. */
  readonly assignment?: AssignmentById;
  readonly routing: RoutingSettings;
  /** Left by the last search that was applied. Read it through `splitOf`. */
  readonly split?: SavingSplit;
}

export const NO_EDITS: Scenario = {
  hubs: [],
  closedHubs: [],
  lockedHubs: [],
  terminals: [],
  removedTerminals: [],
  freightScale: 1,
  terminalFreight: [],
  earlierScaling: null,
  parameters: {},
  pins: [],
  routing: DEFAULT_ROUTING,
};

/** A network opens on its current hubs where it has them. */
export function methodOf(network: Network, scenario: Scenario): AssignmentMethod {
  return scenario.method ?? defaultMethod(network);
}
