import { create } from 'zustand';

export interface Notice {
  /** A notice with the same id takes this one's place. It is the message, unless given. */
  readonly id: string;
  readonly tone: 'info' | 'warning' | 'error';
  readonly message: string;
  readonly action?: { readonly label: string; readonly run: () => void };
}

const INFO_MILLISECONDS = 6000;

export const useNotices = create<readonly Notice[]>(() => []);

/** Tells the planner something. Plain information goes away by itself; the rest stays until it is dismissed. */
export function notify(message: string, options: Partial<Omit<Notice, 'message'>> = {}): void {
  const notice: Notice = { id: message, tone: 'info', message, ...options };
  useNotices.setState((notices) => [...notices.filter(({ id }) => id !== notice.id), notice], true);
  if (notice.tone !== 'info') return;
  setTimeout(() => useNotices.getState().includes(notice) && dismissNotice(notice.id), INFO_MILLISECONDS);
}

export function dismissNotice(id: string): void {
  useNotices.setState((notices) => notices.filter((notice) => notice.id !== id), true);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function isAbort(error: unknown): boolean {
  return error instanceof Error && error.name === 'AbortError';
}

/** Says what could not be done ("The picture could not be saved") and why. Work that was called off is no failure. */
export function notifyFailure(what: string, error: unknown): void {
  if (!isAbort(error)) notify(`${what}: ${messageOf(error)}`, { tone: 'error' });
}
