import type { Site } from '../engine/network/network';
import { figure } from './numbers';

/** One state after a comma, or the several of a metropolitan area, with any remark in brackets after them. */
const STATES = /(, [A-Z]{2}|,? [A-Z]{2}(-[A-Z]{2})+( \([^()]*\))?)$/;

/** "Memphis" for "Memphis, TN" or "Memphis TN-MS-AR (TN Part)": for the map, which shows the state, and for sentences. */
export const withoutStates = (name: string): string => name.replace(STATES, '') || name;

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A planner's name for something, short enough to leave room for the rest of a sentence. */
export function brief(name: string, mostLetters = 60): string {
  const letters = [...name];
  return letters.length > mostLetters
    ? `${letters
        .slice(0, mostLetters - 1)
        .join('')
        .trimEnd()}…`
    : name;
}

/** "Memphis" for "Memphis, TN", which reads better within a sentence. */
export function siteName({ name }: Pick<Site, 'name'>, mostLetters = 28): string {
  return brief(withoutStates(name), mostLetters);
}

const LONGEST_QUOTE = 60;

/** A planner's own text within a message. */
export function quote(text: string | number): string {
  const whole = String(text);
  return `"${whole.length > LONGEST_QUOTE ? `${whole.slice(0, LONGEST_QUOTE)}…` : whole}"`;
}

/** `a, b and c`, or `a, b, c and 4 more`. */
export function listed(items: readonly string[], most = 5, conjunction = 'and'): string {
  const shown = items.length > most ? [...items.slice(0, most), `${figure(items.length - most)} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A hub's name where a terminal in the same town could be meant. */
export const asHub = (name: string): string => (/\bhub\b/i.test(name) ? name : `${name} hub`);
