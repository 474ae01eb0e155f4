import { serviceLevel, serviceOf } from '../../engine/analysis/service';
import { InputError } from '../../engine/inputError';
import type { History } from '../../engine/network/history';
import { buildModel } from '../../engine/network/model';
import type { Network } from '../../engine/network/network';
import { editedHistory } from '../../engine/network/scaledDays';
import { headlineTotal, type Plan } from '../../engine/plan/plan';
import { minimisedName } from '../../wording/service';
import { csvFiles } from './csv';
import { lanesGeoJson } from './geoJson';
import { networkTables, type Provenance } from './networkTables';
import { planFiles } from './planFiles';
import { planTables, toTwoDecimals } from './planTables';
import type { OutputCell, OutputTable } from './table';
import { workbookOf } from './workbook';
import { strToU8, zipSync } from 'fflate';

export type ExportFormat = 'xlsx' | 'zip' | 'geojson';

export interface ExportOrder extends Provenance {
  readonly format: ExportFormat;
  readonly network: Network;
  /** The baseline's. It is written in place of the planning day's freight, with the edits that gave `network`. */
  readonly history?: History;
  /** Left out, the network is exported alone. */
  readonly plan?: Plan;
}

const MEDIA_TYPES: Record<ExportFormat, string> = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  zip: 'application/zip',
  geojson: 'application/geo+json',
};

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
    ...csvFiles(networkTables(network, order)),
    ...(plan && figures && planFiles(network, plan, figures, {})),
  };
  // Without the byte-order mark, Excel takes UTF-8 for a Windows code page.
  const marked = (name: string): string => (name.endsWith('.csv') ? `\uFEFF${files[name]}` : files[name]);
  const encoded = Object.keys(files).map((name) => [name, strToU8(marked(name))]);
  return zipSync(Object.fromEntries(encoded), { level: 3 });
}

function contentOf(order: ExportOrder): Uint8Array | string {
  const { format, network, plan } = order;
  if (format === 'zip') return csvArchive(order);
  if (format === 'xlsx') {
    const tables = networkTables(network, order);
    return workbookOf(plan ? [summaryTable(order, plan), ...tables, ...planTables(network, plan)] : tables);
  }
  if (!plan) throw new InputError('There are no lanes until there is a plan.');
  return JSON.stringify(lanesGeoJson(network, plan.lanes));
}

/** The network and its plan as one workbook or one archive of CSV files, or its lanes as GeoJSON. */
export function exportFile(order: ExportOrder): Blob {
  const { network, history } = order;
  const whole = history ? { ...network, history: editedHistory(history, network) } : network;
  return new Blob([contentOf({ ...order, network: whole }) as BlobPart], { type: MEDIA_TYPES[order.format] });
}
