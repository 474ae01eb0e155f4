// A page that is being left cannot wait for the browser's store, so what is not yet in it is noted in the tab's own
// storage, which is written at once. The note is played back when the tab resumes that work.
import { fingerprint } from '../../engine/scenario/fingerprint';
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
  /** The network is too large to note, so its fingerprint stands for it. */
  readonly baseline: string;
  readonly rest: Omit<Workspace, 'baseline'>;
  readonly drop?: Drop;
}

const keyOf = (workId: string): string => `linehaul.unsaved.${workId}`;

/** Does nothing where the tab has no storage, or no room in it. */
export function writeNote(saver: WorkSaver, workspace: Workspace, drop?: Drop): void {
  if (!saver.stored || !(drop || saver.wouldLose(workspace))) return;
  const { baseline, ...rest } = workspace;
  const { revisions } = saver;
  const note: Note = { version: FORMAT_VERSION, revisions, baseline: fingerprint(baseline), rest, drop };
  try {
    sessionStorage.setItem(keyOf(saver.stored.id), toTypedJson(note));
  } catch {
    return;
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

/** The work as it was when the note was written. Throws where the note does not fit the stored work. */
export function readNote(
  text: string,
  { baseline }: Workspace,
): Pick<Note, 'revisions' | 'drop'> & { workspace: Workspace } {
  const note = fromTypedJson(text) as Note;
  if (note.baseline !== fingerprint(baseline)) throw new Error('it was made on a network that had not been saved.');
  const workspace = { ...readWorkspace('It', note.version, { ...note.rest, baseline }), baseline };
  return { workspace, revisions: note.revisions, drop: note.drop };
}
