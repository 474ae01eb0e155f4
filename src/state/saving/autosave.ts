// Saves the open work after every change, and tells of whatever keeps it from being saved.
import { downloadStudioFile } from '../files/exports';
import { dismissNotice, messageOf, notify } from '../notices';
import { usePlanCacheVersion } from '../resultCache';
import { openWorkspace, useWorkspaceStore, type Workspace } from '../workspace';
import { rememberWork, useSaving } from './status';
import { isStoreFull, WorkSaver } from './workSaver';

const FAILURE_NOTICE = 'saving-failed';
const OTHER_TAB_NOTICE = 'other-tab';
const RETRY_MILLISECONDS = 15_000;

const otherTabs = new BroadcastChannel('linehaul-work');
let current: WorkSaver | undefined;
/** The latest state of each workspace that waits to be saved, the ones just left included. */
const waiting = new Map<WorkSaver, Workspace>();
/** The saver for the workspace that is about to open. */
let resumed: WorkSaver | undefined;
let reopen: (id: string) => Promise<unknown>;
let isRunning = false;
let retry: ReturnType<typeof setTimeout> | undefined;

function openNewer(id: string): { label: string; run: () => void } {
  return { label: 'Open theirs', run: () => void reopen(id) };
}

async function save(saver: WorkSaver, workspace: Workspace): Promise<void> {
  const formerId = saver.stored?.id;
  const outcome = await saver.saveWork(workspace);
  const { stored } = saver;
  if (!stored) return;
  if (outcome === 'saved') otherTabs.postMessage(stored.id);
  if (saver === current) {
    if (outcome !== 'unchanged') rememberWork(stored.id, saver.isCopy ? 'this-tab' : 'new-tabs-too');
    // From here on a reload brings back this work, and not the sample afresh.
    const address = new URL(location.href);
    address.searchParams.delete('sample');
    if (address.href !== location.href) history.replaceState(history.state, '', address);
    useSaving.setState({ workId: stored.id, atRisk: saver.wouldLose(waiting.get(saver) ?? workspace) });
  }
  if (outcome === 'copied' && formerId) {
    const message = `Another tab has saved newer changes to this network. They are kept, and this tab's work is now saved apart, as “${stored.record.name}”.`;
    notify(message, { id: OTHER_TAB_NOTICE, tone: 'warning', action: openNewer(formerId) });
  }
  await saver.savePlans(workspace, outcome !== 'unchanged', () => waiting.has(saver));
}

function tellOfFailure(error: unknown): void {
  const { atRisk, workId } = useSaving.getState();
  const cause = isStoreFull(error)
    ? "the browser's storage is full. Delete saved networks that you no longer need."
    : messageOf(error);
  const what = atRisk || !workId ? 'Your work is not being saved' : 'Your edits are saved, but the plans are not';
  const action = { label: 'Save a studio file', run: () => void downloadStudioFile() };
  notify(`${what}: ${cause}`, { id: FAILURE_NOTICE, tone: 'error', action });
  useSaving.setState({ state: 'failed' });
}

/** A retry that fails again does not bring back a notice that was dismissed. */
async function saveWaiting(isRetry: boolean): Promise<void> {
  isRunning = true;
  let failed = false;
  for (const [saver, workspace] of waiting) {
    waiting.delete(saver);
    failed = await save(saver, workspace).then(
      () => false,
      (error: unknown) => (isRetry || tellOfFailure(error), true),
    );
  }
  isRunning = false;
  if (failed) retry = setTimeout(() => request(true), RETRY_MILLISECONDS);
  else {
    dismissNotice(FAILURE_NOTICE);
    useSaving.setState({ state: 'saved' });
  }
}

function request(isRetry = false): void {
  const { workspace } = useWorkspaceStore.getState();
  if (!current || !workspace) return;
  clearTimeout(retry);
  waiting.set(current, workspace);
  const atRisk = current.wouldLose(workspace);
  useSaving.setState(({ state }) => ({ state: state === 'failed' ? state : 'saving', atRisk }));
  if (!isRunning) void saveWaiting(isRetry);
}

function follow(workspace: Workspace): void {
  current = resumed ?? new WorkSaver(workspace);
  resumed = undefined;
  dismissNotice(OTHER_TAB_NOTICE);
  useSaving.setState({ workId: current.stored?.id });
  request();
}

/** Opens work that is in the store already. */
export function openStored(saver: WorkSaver, workspace: Workspace): void {
  resumed = saver;
  openWorkspace(workspace);
}

/** `resume` opens the stored work with an id. */
export function startAutosave(resume: (id: string) => Promise<unknown>): void {
  reopen = resume;
  const { workspace: open } = useWorkspaceStore.getState();
  if (open) follow(open);
  useWorkspaceStore.subscribe(({ workspace, opened }, before) =>
    workspace && opened !== before.opened ? follow(workspace) : request(),
  );
  usePlanCacheVersion.subscribe(() => request(useSaving.getState().state === 'failed'));
  otherTabs.addEventListener('message', ({ data: id }: MessageEvent<string>) => {
    if (id !== current?.stored?.id) return;
    const message =
      'This network has been changed in another tab. If you edit it here, your version is saved as a copy.';
    notify(message, { id: OTHER_TAB_NOTICE, tone: 'warning', action: openNewer(id) });
  });
  addEventListener('beforeunload', (event) => useSaving.getState().atRisk && event.preventDefault());
}
