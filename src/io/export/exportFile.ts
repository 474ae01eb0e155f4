import { serviceLevel, serviceOf } from '../../engine/analysis/service';
import { InputError } from '../../engine/inputError';
import type { Assignment } from '../../engine/network/assignment';
import type { History } from '../../engine/network/history';
import { buildModel } from '../../engine/network/model';
import type { Network } from '../../engine/network/network';
import { headlineTotal, type Plan } from '../../engine/plan/plan';
import { minimisedName } from '../../wording/service';
import { csvFiles, csvOf } from './csv';
import { lanesGeoJson } from './geoJson';
import { standingTableAsGiven } from './loadPlanTable';
import { networkTables, withHistory, type Provenance } from './networkTables';
import { planFiles } from './planFiles';
import { planTables, toTwoDecimals } from './planTables';
import type { OutputCell, OutputTable } from './table';
import { workbookOf } from './workbook';
import { strToU8, zipSync } from 'fflate';

/** `csv` is the standing plan alone, in the form that it came in. */
export type ExportFormat = 'xlsx' | 'zip' | 'geojson' | 'csv';

export interface ExportOrder extends Provenance {
  readonly format: ExportFormat;
  readonly network: Network;
  /** The baseline's. It is written in place of the planning day's freight, with the edits that gave `network`. */
  readonly history?: History;
  /** Left out, the network is exported alone. */
  readonly plan?: Plan;
  /** It takes the place of the terminals' current hubs. */
  readonly assignment?: Assignment;
}

const MEDIA_TYPES: Record<ExportFormat, string> = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  zip: 'application/zip',
  geojson: 'application/geo+json',
  csv: 'text/csv',
};

/** Without it, Excel takes UTF-8 for a Windows code page. */
const BYTE_ORDER_MARK = '\uFEFF';

function summaryTable({ network, synthetic }: ExportOrder, plan: Plan): OutputTable {
  const { cost, lowerBound } = plan;
  const money = `${network.parameters.currency} a day`;
  const costRow = (figure: string, amount: number): OutputCell[] => [figure, toTwoDecimals(amount), money];
  const rows: OutputCell[][] = [
    ['Network', network.name, synthetic ? 'synthetic freight' : undefined],
    ...(['sorting', 'shuttle', 'longhaul', 'direct', 'loaded', 'empties', 'fixed'] as const).map((name) =>
      costRow(`${name[0].toUpperCase()}${name.slice(1)} cost`, cost[name]),
    ),
    ...(plan.parameters.late_cost > 0 ? [costRow('Lateness, which is no cash', cost.lateness)] : []),
    costRow('Total cost', headlineTotal(plan)),
    costRow('Network cost', cost.network),
    ...(lowerBound === undefined ? [] : [costRow(`Lower bound on the ${minimisedName(plan)}`, lowerBound)]),
    ['Service level', toTwoDecimals(100 * serviceLevel(buildModel(network), plan.loadPlan)), '% on time'],
  ];
  return {
    name: 'summary',
    header: ['figure', 'value', 'unit'],
    forEachRow: (visit) => rows.forEach((row) => visit(row)),
  };
}

function csvArchive(order: ExportOrder): Uint8Array {
  const { network, plan, synthetic } = order;
  const figures = plan && { ...serviceOf(buildModel(network), plan.loadPlan), more: { synthetic } };
  const files = {
    ...csvFiles(networkTables(network, order, order.assignment)),
    ...(plan && figures && planFiles(network, plan, figures, {})),
  };
  const marked = (name: string): string => (name.endsWith('.csv') ? BYTE_ORDER_MARK + files[name] : files[name]);
  const encoded = Object.keys(files).map((name) => [name, strToU8(marked(name))]);
  return zipSync(Object.fromEntries(encoded), { level: 3 });
}

function contentOf(order: ExportOrder): Uint8Array | string {
  const { format, network, plan } = order;
  if (format === 'zip') return csvArchive(order);
  if (format === 'csv') return BYTE_ORDER_MARK + csvOf(standingTableAsGiven(network, order.assignment));
  if (format === 'xlsx') {
    const own = networkTables(network, order, order.assignment);
    const tables = plan ? [summaryTable(order, plan), ...own, ...planTables(network, plan)] : own;
    // A standing plan's table takes the place of the network's, as its file does in an archive.
    return workbookOf([...new Map(tables.map((table) => [table.name, table])).values()]);
  }
  if (!plan) throw new InputError('There are no lanes until there is a plan.');
  return JSON.stringify(lanesGeoJson(network, plan.lanes));
}

/** The network and its plan as one workbook or one archive of CSV files, its lanes as GeoJSON, or its standing plan. */
export function exportFile(order: ExportOrder): Blob {
  const network = withHistory(order.network, order.history);
  return new Blob([contentOf({ ...order, network }) as BlobPart], { type: MEDIA_TYPES[order.format] });
}
