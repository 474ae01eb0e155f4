// Carriers promise mornings. Freight is ready at its terminal's cut time, and must reach the other by its due time.
import { TOLERANCE } from './distance';
import type { Network } from './network';
import { standardOffset } from './timezone';

const TIME_OF_DAY = /^(\d\d?)(?:[:.h]?([0-5]\d)(?::00)?)? ?(?:([ap])\.?m\.?|h|uhr)?$/i;

/** `21:00`, `9 pm`, `2100` or `21` as `21:00`; undefined for what is no time of day. */
export function readTimeOfDay(text: string): string | undefined {
  const [, written, minutes = '00', half] = TIME_OF_DAY.exec(text.trim()) ?? [];
  const hour = Number(written);
  // `20.50` may be half past eight, or ten to nine.
  if (/\.(?!00)\d/.test(text) || (half && !(hour >= 1 && hour <= 12))) return undefined;
  const inDay = half ? (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour;
  return inDay < 24 || (inDay === 24 && minutes === '00') ? `${String(inDay).padStart(2, '0')}:${minutes}` : undefined;
}

const hourOf = (time: string): number => Number(time.slice(0, 2)) + Number(time.slice(3)) / 60;

/** Gives the hours that freight has between two terminals, to arrive on the morning `days` after its pickup. */
export function clockOf({ terminals, parameters }: Network): (from: number, to: number, days: number) => number {
  const offsets = terminals.map(standardOffset);
  const ready = terminals.map(({ cutTime = parameters.cut_time }, at) => hourOf(cutTime) - offsets[at]);
  const due = terminals.map(({ dueTime = parameters.due_time }, at) => hourOf(dueTime) - offsets[at]);
  return (from, to, days) => 24 * days + due[to] - ready[from];
}

/** Each started 24 hours by which a transit time passes what is allowed. */
export const daysOver = (hours: number, allowed: number): number =>
  Math.max(0, Math.ceil((hours - allowed - TOLERANCE) / 24));
