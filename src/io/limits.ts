import { InputError } from '../engine/inputError';
import { MOST_HUBS } from '../engine/network/network';
import { figure } from '../wording/numbers';

export const MOST_TERMINALS = 3000;
const MOST_ROWS = 5_000_000;
const MOST_CELLS = 60_000_000;
const MOST_MEGABYTES = 250;

export function checkSize(what: string, bytes: number): void {
  if (bytes <= MOST_MEGABYTES * 1e6) return;
  throw new InputError(
    `${what}: more than ${MOST_MEGABYTES} MB unpacked, which is the limit. Leave out the sheets and columns that are not needed, and add up the freight by origin and destination.`,
  );
}

export function checkRows(what: string, rows: number, cells = 0): void {
  if (rows <= MOST_ROWS && cells <= MOST_CELLS) return;
  const limit = rows > MOST_ROWS ? `${MOST_ROWS / 1e6} million rows` : `${MOST_CELLS / 1e6} million cells`;
  throw new InputError(
    `${what}: more than ${limit}, which is the limit. Add up the freight by origin and destination first.`,
  );
}

export function checkSiteCount(what: string, role: 'terminal' | 'hub', count: number): void {
  const most = role === 'terminal' ? MOST_TERMINALS : MOST_HUBS;
  if (count <= most) return;
  throw new InputError(
    `${what}: more than ${figure(most)} ${role}s, which is the limit. ${role === 'terminal' ? 'Group nearby sites into one terminal.' : 'Keep only the hubs that are open.'}`,
  );
}
