// Saves the open work after every change, and tells of whatever keeps it from being saved.
import { messageOf } from '../../wording/text';
import type { Workspace } from '../work/workspace';
import { downloadStudioFile } from './exports';
import { restoreWork } from './restore';
import { rememberWork, type SavingContext } from './status';
import { isStoreFull, WorkSaver } from './workSaver';

const FAILURE_NOTICE = 'saving-failed';
const OTHER_TAB_NOTICE = 'other-tab';
const RETRY_MILLISECONDS = 15_000;

export class Autosave {
  private readonly otherTabs = new BroadcastChannel('linehaul-work');
  /** The latest state of each workspace that waits to be saved, the ones just left included. */
  private readonly waiting = new Map<WorkSaver, Workspace>();
  private current?: WorkSaver;
  /** The saver for the workspace that is about to open. */
  private resumed?: WorkSaver;
  private isRunning = false;
  private retry?: ReturnType<typeof setTimeout>;

  constructor(private readonly studio: SavingContext) {
    this.otherTabs.addEventListener('message', ({ data: id }: MessageEvent<string>) => {
      if (id !== this.current?.stored?.id) return;
      this.offerNewer(
        id,
        'This network has been changed in another tab. If you edit it here, your version is saved as a copy.',
      );
    });
  }

  /** Opens the stored work with this id, and gives whether it did. */
  resume(id: string): Promise<boolean> {
    return restoreWork(this.studio, id, (saver, workspace) => {
      this.resumed = saver;
      this.studio.work.open(workspace);
    });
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
    clearTimeout(this.retry);
    this.waiting.set(this.current, workspace);
    const atRisk = this.current.wouldLose(workspace);
    this.studio.saving.setState(({ state }) => ({ state: state === 'failed' ? state : 'saving', atRisk }));
    if (!this.isRunning) void this.saveWaiting(isRetry);
  }

  private async saveWaiting(isRetry: boolean): Promise<void> {
    this.isRunning = true;
    let failed = false;
    for (const [saver, workspace] of this.waiting) {
      this.waiting.delete(saver);
      failed = await this.save(saver, workspace).then(
        () => false,
        (error: unknown) => (isRetry || this.tellOfFailure(error), true),
      );
    }
    this.isRunning = false;
    if (failed) this.retry = setTimeout(() => this.request(true), RETRY_MILLISECONDS);
    else {
      this.studio.notices.dismiss(FAILURE_NOTICE);
      this.studio.saving.setState({ state: 'saved' });
    }
  }

  private async save(saver: WorkSaver, workspace: Workspace): Promise<void> {
    const formerId = saver.stored?.id;
    const outcome = await saver.saveWork(workspace);
    const { stored } = saver;
    if (!stored) return;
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

  private tellOfFailure(error: unknown): void {
    const { notices, saving } = this.studio;
    const { atRisk, workId } = saving.getState();
    const cause = isStoreFull(error)
      ? "the browser's storage is full. Delete saved networks that you no longer need."
      : messageOf(error);
    const what = atRisk || !workId ? 'Your work is not being saved' : 'Your edits are saved, but the plans are not';
    const action = { label: 'Save a studio file', run: () => void downloadStudioFile(this.studio) };
    notices.show(`${what}: ${cause}`, { id: FAILURE_NOTICE, tone: 'error', action });
    saving.setState({ state: 'failed' });
  }
}
