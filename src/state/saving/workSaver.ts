import type { Plan } from '../../engine/plan/plan';
import type { Scenario } from '../../engine/scenario/scenario';
import type { PlanCache } from '../results/planCache';
import { studyOf } from '../work/study';
import { isFreshSample, type Workspace } from '../work/workspace';
import {
  deleteAllPlans,
  deletePlan,
  deleteWork,
  listWork,
  planKeys,
  writePlan,
  writeWork,
  type Write,
} from './database';
import { finishedPlans, studyOfPlan } from './finishedPlans';

export interface Stored {
  readonly id: string;
  readonly record: Write['record'];
  readonly workspace: Workspace;
}

/** `copied`: another tab had saved newer work, so this one went to a copy. */
export type Outcome = 'unchanged' | 'saved' | 'copied';

/** Not `crypto.randomUUID`, which a page served over plain HTTP lacks. */
const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');

export const isStoreFull = (error: unknown): boolean => error instanceof Error && error.name === 'QuotaExceededError';

/** Looking at another scenario is no edit. */
const isEdit = (after: Workspace, before: Workspace): boolean =>
  after.scenarios !== before.scenarios || after.baseline !== before.baseline || after.candidates !== before.candidates;

/** Keeps one opened workspace in the browser's store. Its calls must not overlap. */
export class WorkSaver {
  readonly writtenPlans = new Map<string, Plan>();
  /** A copy is not where a new tab starts. */
  isCopy = false;
  private lastAttempt?: Write;
  private readonly firstId = randomId();

  constructor(
    private readonly first: Workspace,
    public stored?: Stored,
  ) {}

  /** The id that the work has in the store, or will have once it is there. */
  get id(): string {
    return this.stored?.id ?? this.firstId;
  }

  /** Whether the workspace holds something made by the planner that the store lacks. */
  wouldLose(workspace: Workspace): boolean {
    return this.stored ? isEdit(workspace, this.stored.workspace) : !this.isUntouched(workspace);
  }

  /** The revision in the store is one of these, unless another tab has written. */
  get revisions(): string[] {
    return [this.stored, this.lastAttempt].flatMap((write) => write?.record.revision ?? []);
  }

  /** Says that the edits to come were made on one of these revisions. If the store has another, they go to a copy. */
  continueFrom(revisions: readonly string[]): void {
    if (this.stored && !revisions.includes(this.stored.record.revision))
      this.stored = { ...this.stored, record: { ...this.stored.record, revision: revisions[0] } };
  }

  async saveWork(workspace: Workspace): Promise<Outcome> {
    const { stored } = this;
    if (workspace === stored?.workspace) return 'unchanged';
    const edited = !stored || isEdit(workspace, stored.workspace);
    const record = stored && !edited ? stored.record : this.recordOf(workspace);
    const over = stored && { revision: stored.record.revision, baseline: stored.workspace.baseline };
    if (await this.write({ id: this.id, workspace, record, over })) return edited ? 'saved' : 'unchanged';
    if (!edited) return 'unchanged';
    this.isCopy = true;
    await this.write({ id: randomId(), workspace, record: this.recordOf(workspace) });
    return 'copied';
  }

  /** One plan at a time, since each is copied on the page's thread. Stops early once `isOvertaken`. */
  async savePlans(cache: PlanCache, workspace: Workspace, prune: boolean, isOvertaken: () => boolean): Promise<void> {
    if (!this.stored) return;
    const { id } = this.stored;
    const wanted = workspace.scenarios.map(({ scenario }) => planKeyStart(workspace, scenario));
    for (const key of prune ? await planKeys(id) : []) {
      if (wanted.some((start) => key.startsWith(start))) continue;
      await deletePlan(id, key);
      this.writtenPlans.delete(key);
    }
    for (const saved of finishedPlans(cache, workspace)) {
      const { key } = studyOfPlan(workspace, saved);
      if (isOvertaken()) return;
      if (this.writtenPlans.get(key)?.loadPlan === saved.plan.loadPlan) continue;
      await writePlan(id, key, saved.plan);
      this.writtenPlans.set(key, saved.plan);
    }
  }

  private isUntouched(workspace: Workspace): boolean {
    const wasUntouched = this.stored?.record.untouched ?? isFreshSample(this.first);
    return wasUntouched && !isEdit(workspace, this.first);
  }

  private recordOf(workspace: Workspace): Write['record'] {
    const name = `${workspace.baseline.name}${this.isCopy ? ' (copy)' : ''}`;
    return { revision: randomId(), savedAt: Date.now(), name, untouched: this.isUntouched(workspace) };
  }

  private async write(write: Write): Promise<boolean> {
    this.lastAttempt = write;
    const outcome = await writeWork(write).catch(async (error: unknown) => {
      if (!isStoreFull(error)) throw error;
      await deleteAllPlans();
      this.writtenPlans.clear();
      return writeWork(write);
    });
    if (outcome === 'newer-exists') return false;
    this.stored = write;
    if (outcome === 'created') {
      this.writtenPlans.clear();
      await dropUntouchedSamples(write.id);
    }
    return true;
  }
}

/** What the keys of a scenario's plans have in common, whatever their factor. */
export function planKeyStart({ baseline }: Workspace, scenario: Scenario): string {
  const { key, factor } = studyOf(baseline, scenario);
  return key.slice(0, -String(factor).length);
}

async function dropUntouchedSamples(keptId: string): Promise<void> {
  for (const { id, record } of await listWork()) if (id !== keptId && record?.untouched) await deleteWork(id, true);
}
