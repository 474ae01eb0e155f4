// How the result of a search is put.
import type { Objection } from '../engine/location/advisable';
import type { SavingSplit } from '../engine/scenario/savingSplit';
import type { Format } from './numbers';

export function splitParts({ earlier, reassignment, hubs }: SavingSplit): { label: string; amount: number }[] {
  return [
    ...(earlier === 0 ? [] : [{ label: 'Earlier edits', amount: earlier }]),
    { label: 'Re-assigning terminals', amount: reassignment },
    { label: 'Changing hubs', amount: hubs },
  ];
}

/** "Of the change, re-assigning terminals gives −$900 a day and changing hubs −$400." */
export function splitSentence({ earlier, reassignment, hubs }: SavingSplit, format: Format): string {
  const [first, second, third] = [reassignment, hubs, earlier].map((amount) => format.moneyChange(amount));
  const rest = earlier === 0 ? ` and changing hubs ${second}` : `, changing hubs ${second} and earlier edits ${third}`;
  return `Of the change, re-assigning terminals gives ${first} a day${rest}.`;
}

export const MAKES_IT_RUN = {
  capacities: 'It makes the network run: no hub is over its capacity.',
  closedLanes: 'It makes the network run: no freight needs a closed lane.',
} as const;

export const NOTHING_FITS = 'No assignment was found that keeps every hub within its capacity.';

/** For an offer that lowers the freight over capacity. */
export const reliefWords = (before: number, after: number, format: Format): string =>
  after === 0
    ? MAKES_IT_RUN.capacities
    : `It cuts the freight over capacity from ${format.freight(before)} to ${format.freight(after)}.`;

export const FAR_MOVE =
  'There the hub serves mostly other freight: in effect it closes, and another opens. ' +
  'For a move that keeps its freight, select a hub and look for its best place nearby.';

export const OBJECTIONS: Record<Objection, { readonly brief: string; readonly full: string }> = {
  'serves-nobody': { brief: 'Idle hub', full: 'It would open a hub that serves no terminal.' },
  'twin-of-idle-hub': { brief: 'Idle hub', full: 'It would open a hub beside one that stands idle.' },
  'longer-late-drive': {
    brief: 'Longer drive',
    full: 'It would add more than an hour to a drive that is over the limit already.',
  },
  'more-outside-limits': { brief: 'Time limits', full: 'It would leave more terminals outside the time limits.' },
  'over-capacity': { brief: 'Capacity', full: 'It would give a hub more than it can sort.' },
};
