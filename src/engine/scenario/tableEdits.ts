import { fingerprint } from '../fingerprint';
import { withTableEdits, type RowEdit, type TableEdits } from '../network/loadTable';
import type { Network } from '../network/network';
import type { Scenario } from './scenario';

// A scenario's standing plan is the given table, under the planner's rows, under those that its edit of the hubs calls for.

/** Stands for the hubs, the assignment and the closed lanes that a table was mended for. */
function layoutOf({ hubs, closedHubs, assignment, method, pins, laneTerms = [] }: Scenario): string {
  const places = hubs.map(({ id, latitude, longitude, terminal }) => fingerprint([id, latitude, longitude, terminal]));
  const closed = laneTerms.flatMap(({ from, to, closed: isClosed }) => (isClosed ? [[from, to]] : []));
  return fingerprint([places.sort(), closedHubs, assignment, method, pins, closed]);
}

/** `later` over `earlier`, with one edit for each row and each load. */
function overlaid(earlier: TableEdits | undefined, later: TableEdits): TableEdits {
  const { rows, vias } = withTableEdits({ edits: earlier }, later).edits!;
  const distinct = <Edit>(edits: readonly Edit[], keyOf: (edit: Edit) => string[]): Edit[] => [
    ...new Map(edits.map((edit) => [JSON.stringify(keyOf(edit)), edit])).values(),
  ];
  return {
    rows: distinct(rows.toReversed(), ({ at, destination }) => [at, destination]).reverse(),
    vias: distinct(vias, ({ from, to }) => [from, to]),
  };
}

/** All the scenario's edits of the table. Mended rows lapse once the hubs change again. */
export function tableEditsOf(scenario: Scenario): TableEdits | undefined {
  const { loadPlan, mended } = scenario;
  return mended && mended.layout === layoutOf(scenario)
    ? withTableEdits({ edits: loadPlan }, mended.edits).edits
    : loadPlan;
}

export const withTableSearched = (scenario: Scenario, baseline: Network, searchesTable: boolean): Scenario => ({
  ...scenario,
  mended: undefined,
  routing: {
    ...scenario.routing,
    searchesTable: searchesTable === !baseline.loadPlan?.table ? undefined : searchesTable,
  },
});

/**
 * Keeps the table that a scenario's plan follows, so that rows can be edited with nothing else changing. `searched` are
 * the edits that a search made with the baseline's hubs, and `mended` those that its own hubs then called for.
 */
export function withTableKept(
  scenario: Scenario,
  baseline: Network,
  { searched, mended }: Partial<Record<'searched' | 'mended', TableEdits>>,
): Scenario {
  const kept = searched
    ? { ...withTableSearched(scenario, baseline, false), loadPlan: overlaid(scenario.loadPlan, searched) }
    : scenario;
  return mended ? { ...kept, mended: { layout: layoutOf(kept), edits: mended } } : kept;
}

/** The planner's own rows, over all others. */
export function withRows(scenario: Scenario, edits: TableEdits): Scenario {
  const { mended } = scenario;
  const isEdited = ({ at, destination }: RowEdit): boolean =>
    edits.rows.some((row) => row.at === at && row.destination === destination);
  const rest = mended && {
    rows: mended.edits.rows.filter((row) => !isEdited(row)),
    vias: mended.edits.vias.filter((via) => !edits.vias.some(({ from, to }) => from === via.from && to === via.to)),
  };
  return {
    ...scenario,
    loadPlan: overlaid(scenario.loadPlan, edits),
    mended: mended && rest && { ...mended, edits: rest },
  };
}

/** For a scenario that is to be a baseline, whose table nothing mends. */
export function withMendedRowsAsOwn(scenario: Scenario): Scenario {
  const edits = tableEditsOf(scenario);
  return { ...scenario, loadPlan: edits && overlaid(undefined, edits), mended: undefined };
}

/** How many rows one scenario's planner has pointed otherwise than another's. A load that only goes another way counts as one. */
export function rowsEditedApart(one: Scenario, other: Scenario): number {
  const [was, now] = [one, other].map(({ loadPlan: { rows = [], vias = [] } = {} }) => {
    const loads = new Set(rows.map(({ at, next }) => JSON.stringify([at, next])));
    const ways = vias.filter(({ from, to }) => !loads.has(JSON.stringify([from, to])));
    return new Map([
      ...rows.map(({ at, destination, next }) => [JSON.stringify([at, destination]), next ?? ''] as const),
      ...ways.map(({ from, to, via }) => [JSON.stringify([from, to, 'via']), via.join(' ')] as const),
    ]);
  });
  return [...new Set([...was.keys(), ...now.keys()])].filter((key) => was.get(key) !== now.get(key)).length;
}
