import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../engine/inputError';
import type { Network } from '../engine/network/network';
import { laneTermsCsv } from '../io/export/termTables';
import { holdsInput, holdsLocatedPlan } from './outFolder';

const NAME = 'lane_terms.csv';

/**
 * The lane terms to write beside a new `hubs.csv`: where the hubs have changed them, or where those of an earlier plan
 * in the folder would pass for this one's.
 */
export async function laneTermsFile(
  before: Network,
  after: Network,
  folder: string,
  inputs: readonly string[],
): Promise<Record<string, string>> {
  const text = laneTermsCsv(after);
  // The network's own file may call a building by its hub, which is no longer there.
  const buildingsIn = ({ hubs }: Network): string =>
    JSON.stringify(hubs.flatMap(({ id, terminal }) => (terminal ? [id, terminal] : [])));
  const isChanged = text !== laneTermsCsv(before) || (!!after.laneTerms && buildingsIn(after) !== buildingsIn(before));
  if (await holdsInput(folder, inputs, NAME)) {
    if (!isChanged) return {};
    throw new InputError(`--out ${folder}: the new ${NAME} would replace the one that is read. Choose another folder.`);
  }
  if (isChanged) console.error(`The new hubs change the lane terms: ${NAME} has them as the plan uses them.`);
  return isChanged || (existsSync(join(folder, NAME)) && (await holdsLocatedPlan(folder))) ? { [NAME]: text } : {};
}
