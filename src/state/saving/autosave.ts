// Saves the open work after every change, and tells of whatever keeps it from being saved.
import { fingerprint } from '../../engine/fingerprint';
import { once } from '../../engine/memoise';
import { messageOf } from '../../wording/text';
import type { Drop, HubDrag } from '../gestures/drag';
import type { ShownResults } from '../results/shownResults';
import type { Workspace } from '../work/workspace';
import { downloadStudioFile } from './exports';
import { restoreWork } from './restore';
import { rememberWork, type SavingContext } from './status';
import { readNote, takeNote, writeNote } from './unsavedNote';
import { isStoreFull, WorkSaver } from './workSaver';

const FAILURE_NOTICE = 'saving-failed';
const OTHER_TAB_NOTICE = 'other-tab';
const RETRY_MILLISECONDS = 15_000;

interface AutosaveContext extends SavingContext {
  readonly results: ShownResults;
  readonly drag: HubDrag;
}

const causeOf = (error: unknown): string =>
  isStoreFull(error)
    ? "the browser's storage is full. Delete saved networks that you no longer need."
    : messageOf(error);

export class Autosave {
  private readonly otherTabs = new BroadcastChannel('linehaul-work');
  /** The latest state of each workspace that waits to be saved, the ones just left included. */
  private readonly waiting = new Map<WorkSaver, Workspace>();
  /** The same for each workspace that the store has yet to accept, whether it waits, is being written or has failed. */
  private readonly unsaved = new Map<WorkSaver, Workspace>();
  /** The id of the notice for each workspace that was left unsaved. */
  private readonly leftNotices = new Map<WorkSaver, string>();
  private current?: WorkSaver;
  /** The saver for the workspace that is about to open. */
  private resumed?: WorkSaver;
  private isRunning = false;
  private retry?: ReturnType<typeof setTimeout>;
  /** A drop from before a reload, which waits for the terminals to be assigned. */
  private recoveredDrop?: Drop;
  /** A browser short of room may empty a store that it has not agreed to keep. Some ask the planner first. */
  private readonly askToKeepStore = once(() => globalThis.navigator?.storage?.persist?.().catch(() => false));

  constructor(private readonly studio: AutosaveContext) {
    this.otherTabs.addEventListener('message', ({ data: id }: MessageEvent<string>) => {
      if (id !== this.current?.stored?.id) return;
      this.offerNewer(
        id,
        'This network has been changed in another tab. If you edit it here, your version is saved as a copy.',
      );
    });
  }

  /** Opens the work with this id, from the store or else from the tab's note, and gives whether it did. */
  async resume(id: string): Promise<boolean> {
    const isStored = await restoreWork(this.studio, id, (saver, workspace) => {
      this.resumed = saver;
      this.studio.work.open(workspace);
      this.recover(id, saver);
    });
    return isStored || this.recover(id);
  }

  /** Whether closing the tab now would lose something that the planner has made. */
  get hasUnsavedWork(): boolean {
    return !!this.drop || [...this.unsaved].some(([saver, workspace]) => saver.wouldLose(workspace));
  }

  /** For a page that is being left. It waits for nothing. */
  noteUnsavedWork(): void {
    for (const [saver, workspace] of this.unsaved)
      if (saver !== this.current && saver.stored) writeNote(saver, workspace);
    if (this.current && writeNote(this.current, this.studio.work.workspace, this.drop))
      rememberWork(this.current.id, 'this-tab');
  }

  /** For a page that is back as it was left, and carries on saving. */
  dropNotes(): void {
    for (const saver of [this.current, ...this.unsaved.keys()]) if (saver) takeNote(saver.id);
  }

  /** Begins to save a workspace that has just been opened. */
  follow(workspace: Workspace): void {
    this.current = this.resumed ?? new WorkSaver(workspace);
    this.resumed = undefined;
    this.studio.notices.dismiss(OTHER_TAB_NOTICE);
    this.studio.saving.setState({ workId: this.current.stored?.id });
    this.request();
  }

  /** A retry that fails again does not bring back a notice that was dismissed. */
  request(isRetry = false): void {
    if (!this.current) return;
    const { workspace } = this.studio.work;
    this.unsaved.set(this.current, workspace);
    for (const [saver, latest] of this.unsaved) this.waiting.set(saver, latest);
    const atRisk = this.current.wouldLose(workspace);
    this.studio.saving.setState(({ state }) => ({ state: state === 'failed' ? state : 'saving', atRisk }));
    if (!this.isRunning) void this.saveWaiting(isRetry);
  }

  private get drop(): Drop | undefined {
    return this.studio.drag.unsettledDrop ?? this.recoveredDrop;
  }

  /** Plays a note back, on the stored work that `saver` has just opened if there is any. Gives whether it did. */
  private recover(id: string, saver?: WorkSaver): boolean {
    const { work, notices } = this.studio;
    const note = takeNote(id);
    if (note === undefined) return false;
    try {
      const { workspace, revisions, drop } = readNote(note, saver && work.workspace.baseline);
      if (saver) {
        if (fingerprint(workspace) !== fingerprint(work.workspace)) saver.continueFrom(revisions);
        work.change('The last edit before the reload', () => workspace);
      } else work.open(workspace);
      if (drop) this.dropAgain(drop);
      return true;
    } catch (error) {
      notices.showFailure('The last edit before the reload could not be brought back', error);
      return false;
    }
  }

  /** Gives up if the planner has moved on before the terminals are assigned. */
  private dropAgain(drop: Drop): void {
    const { work, results, drag } = this.studio;
    const { workspace } = work;
    const attempt = (): void => {
      const isCurrent = work.workspace === workspace;
      if (isCurrent && !drag.moveTo(drop.hubId, drop.position)) return;
      stopWaiting();
      this.recoveredDrop = undefined;
      if (isCurrent) drag.drop();
    };
    const stopWaiting = results.store.subscribe(attempt);
    this.recoveredDrop = drop;
    attempt();
  }

  private async saveWaiting(isRetry: boolean): Promise<void> {
    const { notices, saving } = this.studio;
    this.isRunning = true;
    for (const [saver, workspace] of this.waiting) {
      this.waiting.delete(saver);
      try {
        await this.save(saver, workspace);
        if (!this.waiting.has(saver)) this.unsaved.delete(saver);
      } catch (error) {
        if (saver !== this.current) this.keepLeftWork(saver, error);
        else if (!isRetry) this.tellOfFailure(error);
      }
    }
    this.isRunning = false;
    clearTimeout(this.retry);
    if (this.unsaved.size > 0) this.retry = setTimeout(() => this.request(true), RETRY_MILLISECONDS);
    for (const [saver, id] of this.leftNotices) if (!this.unsaved.has(saver)) notices.dismiss(id);
    if (this.current && this.unsaved.has(this.current)) return;
    notices.dismiss(FAILURE_NOTICE);
    saving.setState({ state: 'saved' });
  }

  private async save(saver: WorkSaver, workspace: Workspace): Promise<void> {
    const formerId = saver.stored?.id;
    const outcome = await saver.saveWork(workspace);
    const { stored } = saver;
    if (!stored) return;
    if (!stored.record.untouched) void this.askToKeepStore();
    if (outcome === 'saved') this.otherTabs.postMessage(stored.id);
    if (saver === this.current) {
      if (outcome !== 'unchanged') rememberWork(stored.id, saver.isCopy ? 'this-tab' : 'new-tabs-too');
      this.studio.saving.setState({ workId: stored.id, atRisk: saver.wouldLose(this.waiting.get(saver) ?? workspace) });
    }
    if (outcome === 'copied' && formerId) {
      const message = `Another tab has saved newer changes to this network. They are kept, and this tab's work is now saved apart, as “${stored.record.name}”.`;
      this.offerNewer(formerId, message);
    }
    await saver.savePlans(this.studio.plans, workspace, outcome !== 'unchanged', () => this.waiting.has(saver));
  }

  private offerNewer(id: string, message: string): void {
    const action = { label: 'Open theirs', run: () => void this.resume(id) };
    this.studio.notices.show(message, { id: OTHER_TAB_NOTICE, tone: 'warning', action });
  }

  /** Work that is no longer open is tried again until it is saved, unless only its plans are missing. */
  private keepLeftWork(saver: WorkSaver, error: unknown): void {
    const workspace = this.unsaved.get(saver);
    if (!workspace || !saver.wouldLose(workspace)) return void this.unsaved.delete(saver);
    if (this.leftNotices.has(saver)) return;
    const id = `${FAILURE_NOTICE} ${this.leftNotices.size}`;
    this.leftNotices.set(saver, id);
    const action = { label: 'Save a studio file', run: () => void downloadStudioFile(this.studio, workspace) };
    const message = `Your work on “${workspace.baseline.name}”, which is no longer open, is not saved: ${causeOf(error)}`;
    this.studio.notices.show(message, { id, tone: 'error', action });
  }

  private tellOfFailure(error: unknown): void {
    const { notices, saving } = this.studio;
    const { atRisk, workId } = saving.getState();
    const what = atRisk || !workId ? 'Your work is not being saved' : 'Your edits are saved, but the plans are not';
    const action = { label: 'Save a studio file', run: () => void downloadStudioFile(this.studio) };
    notices.show(`${what}: ${causeOf(error)}`, { id: FAILURE_NOTICE, tone: 'error', action });
    saving.setState({ state: 'failed' });
  }
}
