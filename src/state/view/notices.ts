import { create } from 'zustand';
import { messageOf } from '../../wording/text';

export interface Notice {
  /** A notice with the same id takes this one's place. It is the message, unless given. */
  readonly id: string;
  readonly tone: 'info' | 'warning' | 'error';
  readonly message: string;
  readonly action?: { readonly label: string; readonly run: () => void };
}

const INFO_MILLISECONDS = 6000;

export const isAbort = (error: unknown): boolean => error instanceof Error && error.name === 'AbortError';

export class Notices {
  readonly store = create<readonly Notice[]>(() => []);

  /** Tells the planner something. Plain information goes away by itself; the rest stays until it is dismissed. */
  show(message: string, options: Partial<Omit<Notice, 'message'>> = {}): void {
    const notice: Notice = { id: message, tone: 'info', message, ...options };
    this.store.setState((notices) => [...notices.filter(({ id }) => id !== notice.id), notice], true);
    if (notice.tone !== 'info') return;
    setTimeout(() => this.store.getState().includes(notice) && this.dismiss(notice.id), INFO_MILLISECONDS);
  }

  /** Says what could not be done ("The picture could not be saved") and why. Work that was called off is no failure. */
  showFailure(what: string, error: unknown): void {
    if (!isAbort(error)) this.show(`${what}: ${messageOf(error)}`, { tone: 'error' });
  }

  dismiss(id: string): void {
    this.store.setState((notices) => notices.filter((notice) => notice.id !== id), true);
  }
}
