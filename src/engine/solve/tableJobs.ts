import { EmptiesEstimate } from '../empties/emptiesEstimate';
import type { Assignment } from '../network/assignment';
import type { LoadTable } from '../network/loadTable';
import { buildModel } from '../network/model';
import type { Network } from '../network/network';
import { STEPS, type Run } from '../networkSearch/anneal';
import type { ExpectedFreight } from '../standing/expectedFreight';
import { NextStops } from '../standing/nextStops';
import { withTable } from '../standing/plannedTable';
import { expectedTotal } from '../standing/standingCosts';
import { TableLedger } from '../standing/tableLedger';
import { annealTable, improveEveryLoad, tableOf, undoNeedlessRows } from '../standing/tableSearch';

// What a worker does in the search for a standing plan.

export interface SearchTask {
  /** With the table to start from. */
  readonly network: Network;
  readonly assignment: Assignment;
  readonly freight: ExpectedFreight;
  /** Where the earlier rounds have got to. */
  readonly table?: LoadTable;
  readonly run: Run;
  /** The part of the run to make. */
  readonly steps: readonly [first: number, end: number];
}

export interface FoundTable {
  readonly table: LoadTable;
  /** Expected, with empties, lateness and the price of any sorting over capacity. */
  readonly cost: number;
}

export function searchTableJob({ network, assignment, freight, table, run, steps }: SearchTask): FoundTable {
  const model = buildModel(network);
  const given = new NextStops(model, assignment);
  const stops = table ? new NextStops(withTable(model, table), assignment) : given;
  const ledger = new TableLedger(model, stops, freight, given);
  annealTable(ledger, run, steps);
  // Random moves are slow to reach every row. While the search is hot, though, a descent would fix its loads too soon.
  if (steps[1] > STEPS / 2) improveEveryLoad(ledger);
  if (steps[1] === STEPS) {
    improveEveryLoad(ledger);
    undoNeedlessRows(ledger, given);
  }
  return { table: tableOf(ledger), cost: expectedTotal(ledger, new EmptiesEstimate()) + ledger.overCapacityCost };
}
