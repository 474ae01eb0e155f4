// A page that is being left cannot wait for the browser's store, so what is not yet in it is noted in the tab's own
// storage, which is written at once. The note is played back when the tab resumes that work.
import { fingerprint } from '../../engine/fingerprint';
import { withDayChoice, type DayChoice } from '../../engine/network/history';
import type { Network } from '../../engine/network/network';
import { FORMAT_VERSION } from '../../io/studio/savedWork';
import { fromTypedJson, toTypedJson } from '../../io/studio/typedJson';
import { readWorkspace } from '../../io/studio/workspaceSchema';
import type { Drop } from '../gestures/drag';
import type { Workspace } from '../work/workspace';
import type { WorkSaver } from './workSaver';

interface Note {
  readonly version: number;
  /** The revisions that the tab had written or was writing. Any other is another tab's. */
  readonly revisions: readonly string[];
  /** A network in the store is not noted again: the fingerprint of its tables stands for it, with its settings. */
  readonly tables: string;
  readonly settings: Settings;
  /** Only for a network that has yet to reach the store. */
  readonly baseline?: Network;
  readonly rest: Omit<Workspace, 'baseline'>;
  readonly drop?: Drop;
}

/** All that can change in a baseline once it is open. */
interface Settings extends Pick<Network, 'name' | 'parameters'> {
  readonly days?: DayChoice;
}

function split({ name, parameters, history, shipments, ...others }: Network): Pick<Note, 'tables' | 'settings'> {
  const days = history && { planningDay: history.planningDay, leftOut: history.leftOut };
  return {
    tables: fingerprint({ ...others, freight: history?.days ?? shipments }),
    settings: { name, parameters, days },
  };
}

function withSettings(baseline: Network, { days, ...settings }: Settings): Network {
  const present = split(baseline).settings;
  if (fingerprint({ days, ...settings }) === fingerprint(present)) return baseline;
  const isSameDay = !days || fingerprint(days) === fingerprint(present.days);
  return { ...(isSameDay ? baseline : withDayChoice(baseline, days)), ...settings };
}

/** A tab's storage holds about 5 million characters, and a row of freight or a distance takes 11. */
const MOST_ROWS = 450_000;

/** Whether the network survives a reload that comes before it is in the store. */
export function canBeNoted({ shipments, history, distances }: Network): boolean {
  const days = [{ shipments }, ...(history?.days ?? [])];
  return days.reduce((rows, day) => rows + day.shipments.packages.length, distances?.miles.length ?? 0) <= MOST_ROWS;
}

const keyOf = (workId: string): string => `linehaul.unsaved.${workId}`;

/** Gives whether it wrote one. It does not where nothing would be lost, or the tab's storage has no room. */
export function writeNote(saver: WorkSaver, workspace: Workspace, drop?: Drop): boolean {
  const { baseline, ...rest } = workspace;
  const { id, stored, revisions } = saver;
  if (!(drop || saver.wouldLose(workspace)) || !(stored || canBeNoted(baseline))) return false;
  const note: Note = {
    version: FORMAT_VERSION,
    revisions,
    ...split(baseline),
    ...(!stored && { baseline }),
    rest,
    drop,
  };
  try {
    sessionStorage.setItem(keyOf(id), toTypedJson(note));
    return true;
  } catch {
    return false;
  }
}

/** Gives the note's text, if there is one, and removes it. */
export function takeNote(workId: string): string | undefined {
  try {
    const text = sessionStorage.getItem(keyOf(workId));
    sessionStorage.removeItem(keyOf(workId));
    return text ?? undefined;
  } catch {
    return undefined;
  }
}

/** The work as it was when the note was written. Throws where the note does not fit the stored network. */
export function readNote(text: string, stored?: Network): Pick<Note, 'revisions' | 'drop'> & { workspace: Workspace } {
  const note = fromTypedJson(text) as Note;
  const network = stored ?? note.baseline;
  if (!network || note.tables !== split(network).tables)
    throw new Error('it was made on a network that had not been saved.');
  const baseline = withSettings(network, note.settings);
  const workspace = { ...readWorkspace('It', note.version, { ...note.rest, baseline }), baseline };
  return { workspace, revisions: note.revisions, drop: note.drop };
}
