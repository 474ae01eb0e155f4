import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Network } from '../engine/network/network';
import type { RelaySetting } from '../engine/network/parameters';
import { importNetwork } from '../io/importNetwork';

/** Reference data that is not ours to ship. Tests that need it skip where it is absent. */
export const SHARED_FOLDER = resolve(process.env.LINEHAUL_SHARED ?? '../shared');
export const hasSharedData = existsSync(join(SHARED_FOLDER, 'reference.csv'));
export const NO_SHARED_DATA = 'the reference data is absent';

const SAMPLES_FOLDER = resolve('public/samples');
const isSample = (name: string): boolean => existsSync(join(SAMPLES_FOLDER, name));

/** Whether a test on this network has to be skipped. */
export const isAbsent = (name: string): boolean => !isSample(name) && !hasSharedData;

/** The options of a test that `npm test` leaves to `npm run test:large`. */
export const LARGE = { tags: ['large'] };

/** The options of a test that solves or searches this network. */
export const bySizeOf = (name: string): { tags?: string[] } => (['tiny', 'small'].includes(name) ? {} : LARGE);

/** The folder of a sample network, or else of one in the reference data. */
export function networkFolder(name: string): string {
  return isSample(name) ? join(SAMPLES_FOLDER, name) : join(SHARED_FOLDER, 'networks', name);
}

export function networkBytes(name: string): { name: string; bytes: Uint8Array }[] {
  return [
    'terminals',
    'hubs',
    'shipments',
    'distances',
    'lane_terms',
    'promises',
    'load_plan',
    'actuals',
    'parameters',
  ].flatMap((table) => {
    const file = `${table}.csv`;
    const path = join(networkFolder(name), file);
    if (existsSync(path)) return [{ name: file, bytes: readFileSync(path) }];
    return existsSync(`${path}.gz`) ? [{ name: file, bytes: gunzipSync(readFileSync(`${path}.gz`)) }] : [];
  });
}

export async function sharedNetwork(name: string): Promise<Network> {
  return (await importNetwork(networkBytes(name), { name })).network;
}

/** The costs that a plain solver reached: the samples' always, and the other networks' with the reference data. */
export function references(): Reference[] {
  const others = hasSharedData ? readFileSync(join(SHARED_FOLDER, 'reference.csv'), 'utf8') : '';
  return [
    ...parseReferences(readFileSync('src/testing/sampleCosts.csv', 'utf8')),
    ...parseReferences(others).filter(({ network }) => !isSample(network)),
  ];
}

/** The totals that a plain search for relays reached, on the current hubs at the usual factor. */
export function relayReferences(): { network: string; relays: RelaySetting; total: number }[] {
  const rowsOf = (path: string): string[][] =>
    readFileSync(path, 'utf8')
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .map((row) => row.split(','));
  const others = hasSharedData ? rowsOf(join(SHARED_FOLDER, 'relay-reference.csv')) : [];
  return [...rowsOf('src/testing/sampleRelayCosts.csv'), ...others.filter(([network]) => !isSample(network))].map(
    ([network, , , relays, , total]) => ({ network, relays: relays as RelaySetting, total: Number(total) }),
  );
}

export function referenceFor(network: string, assignment: string, factor: number | 'none'): Reference | undefined {
  return references().find((row) => row.network === network && row.assignment === assignment && row.factor === factor);
}

export interface Reference {
  readonly network: string;
  readonly assignment: string;
  readonly factor: number | 'none';
  readonly networkCost: number;
  readonly loaded: number;
  readonly total: number;
}

function parseReferences(text: string): Reference[] {
  const rows = text.trim().split(/\r?\n/).slice(1);
  return rows.map((row) => {
    const [network, assignment, factor, networkCost, loaded, total] = row.split(',');
    return {
      network,
      assignment,
      factor: factor === 'none' ? factor : Number(factor),
      networkCost: Number(networkCost),
      loaded: Number(loaded),
      total: Number(total),
    };
  });
}
