import type { Network } from './network';

// A standing plan as the carrier holds it: at each site, where freight for each destination goes next. A building goes by
// its hub's id, except as a destination. Like lane terms, it is a table as imported, with a short list of edits laid over it.

/** The hubs that all trailers of the load from one site to another pass unopened. */
export interface LoadVia {
  readonly from: string;
  readonly to: string;
  readonly via: readonly string[];
}

export const MOST_HUBS_PASSED = 4;

/** How the planner's file was laid out, so that the table can be given back in the same way. */
export interface TableForm {
  /** A matrix has a row for each site and a column for each destination, or the reverse if it is `transposed`. */
  readonly layout: 'list' | 'matrix';
  readonly transposed?: boolean;
  /** A list's headings, in the file's order; a matrix's corner, as that of `at`. */
  readonly headings: readonly {
    readonly field: 'at' | 'destination' | 'next' | 'via' | 'locked';
    readonly text: string;
  }[];
  /** How the file wrote each of the table's `ids`. */
  readonly labels: readonly string[];
}

/** It takes 7 bytes a row, however many sites there are. */
export interface LoadTable {
  readonly ids: readonly string[];
  /** Indexes into `ids`. A site and a destination stand together at most once. */
  readonly at: Uint16Array;
  readonly destination: Uint16Array;
  readonly next: Uint16Array;
  /** 1 for a row that no search may change. */
  readonly locked: Uint8Array;
  readonly vias: readonly LoadVia[];
  readonly form?: TableForm;
  /** Those of the network that it was made for. */
  readonly buildings?: readonly { readonly hub: string; readonly terminal: string }[];
  /** Made by a search: it lists only the rows that are locked or not the usual way, whatever the terminals' current hubs. */
  readonly listsExceptions?: boolean;
}

/** Replaces a row, unless it cannot be followed. Without a `next` its freight goes the usual way. */
export interface RowEdit {
  readonly at: string;
  readonly destination: string;
  readonly next?: string;
  readonly locked?: boolean;
}

export interface TableEdits {
  readonly rows: readonly RowEdit[];
  /** One with no hubs sends its load straight. */
  readonly vias: readonly LoadVia[];
}

export interface GivenLoadPlan {
  readonly table?: LoadTable;
  readonly edits?: TableEdits;
}

/** The same plan for a network whose sites have other ids. */
export function withIdsChanged({ table, edits }: GivenLoadPlan, idOf: (id: string) => string): GivenLoadPlan {
  const renamed = (vias: readonly LoadVia[]): LoadVia[] =>
    vias.map(({ from, to, via }) => ({ from: idOf(from), to: idOf(to), via: via.map((id) => idOf(id)) }));
  const rows = edits?.rows.map((row) => ({
    ...row,
    at: idOf(row.at),
    destination: idOf(row.destination),
    next: row.next && idOf(row.next),
  }));
  return {
    table: table && {
      ...table,
      ids: table.ids.map((id) => idOf(id)),
      vias: renamed(table.vias),
      buildings: table.buildings?.map(({ hub, terminal }) => ({ hub: idOf(hub), terminal: idOf(terminal) })),
    },
    edits: edits && rows && { rows, vias: renamed(edits.vias) },
  };
}

/** Of two edits of one row the first counts, and of two of one load's hubs the last. */
export function withTableEdits(given: GivenLoadPlan | undefined, { rows, vias }: TableEdits): GivenLoadPlan {
  const earlier = given?.edits;
  return {
    ...given,
    edits: earlier ? { rows: [...rows, ...earlier.rows], vias: [...earlier.vias, ...vias] } : { rows, vias },
  };
}

export const buildingIds = ({ hubs }: Pick<Network, 'hubs'>): LoadTable['buildings'] =>
  hubs.flatMap(({ id, terminal }) => (terminal === undefined ? [] : [{ hub: id, terminal }]));
