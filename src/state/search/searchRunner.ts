// What the searches for hubs are doing and have found. One runs at a time, and an edit calls it off.
import type { Remote } from 'comlink';
import { create } from 'zustand';
import type { HubsApi } from '../../../workers/hubsApi';
import type { WorkerPool } from '../../../workers/pool';
import type { Closing } from '../../engine/location/closings';
import type { Located } from '../../engine/location/locateHubs';
import type { Assignment } from '../../engine/network/assignment';
import { sitesOf, type Hub } from '../../engine/network/network';
import { analysisKey } from '../../engine/scenario/keys';
import { messageOf } from '../../wording/text';
import type { GestureContext } from '../gestures/context';
import type { Results } from '../results/shownResults';
import { isAbort } from '../view/notices';
import type { Finding } from './finding';

/** The part of the panel that a search belongs to. */
export type SearchKind = 'assign' | 'one-hub' | 'many-hubs' | 'chart';

/** The best hubs found for one number of them. */
export interface ChartPoint {
  readonly offer: Located;
  /** The headline total of its finished plan. */
  readonly total: number;
  /** See `OfferOptions`. */
  readonly reassigned?: Assignment;
}

export interface PricedClosing extends Pick<Closing, 'hub' | 'objection'> {
  /** The mean change from the baseline over the days, as the headline would give it; without a baseline, from now. */
  readonly mean: number;
  readonly margin: number;
  /** Over the days, it clearly beats the network on the screen. */
  readonly saves: boolean;
}

export interface SearchState {
  /** No more terminals may be outside the time limits than are now. */
  readonly keepLimits: boolean;
  /** Hubs are chosen from `candidates` in place of the terminals' sites. */
  readonly fromList: boolean;
  readonly candidates: readonly Hub[];
  /** That of the latest search, to which the next three belong. */
  readonly kind?: SearchKind;
  readonly running?: { readonly label: string; readonly done: number };
  /** Why there is nothing to preview. */
  readonly message?: { readonly text: string; readonly tone: 'info' | 'error' };
  readonly finding?: Finding;
  readonly closings?: readonly PricedClosing[];
  readonly chart?: readonly ChartPoint[];
}

export interface Search {
  readonly signal: AbortSignal;
  /** Runs a job on the search's worker. */
  readonly ask: <Value>(job: (api: Remote<HubsApi>) => Promise<Value>) => Promise<Value>;
  readonly report: (done: number) => void;
  /** Takes effect unless the search has been called off. */
  readonly update: (changes: Partial<SearchState>) => void;
}

export class SearchRunner {
  readonly store = create<SearchState>(() => ({ keepLimits: true, fromList: false, candidates: [] }));
  private latest = new AbortController();

  constructor(
    private readonly studio: GestureContext,
    private readonly worker: WorkerPool<HubsApi>,
  ) {}

  async run(kind: SearchKind, label: string, work: (search: Search) => Promise<void>): Promise<void> {
    this.cancel();
    this.studio.preview.show(undefined);
    this.latest = new AbortController();
    const { signal } = this.latest;
    const update: Search['update'] = (changes) => {
      if (signal.aborted) return;
      this.store.setState(changes);
      if (!changes.finding?.canApply) return;
      const { preview } = changes.finding;
      this.studio.preview.show(preview);
      this.studio.view.flyTo(sitesOf(preview.network));
    };
    const report = (done: number): void => {
      const { running } = this.store.getState();
      if (running && done - running.done >= 0.01) update({ running: { ...running, done } });
    };
    update({ kind, running: { label, done: 0 }, message: undefined, finding: undefined });
    try {
      const { status, fault } = this.studio.results.current;
      // Re-assigning is a way out of closed lanes; the other searches need a plan to start from.
      if (status === 'blocked' && kind !== 'assign') throw new Error(fault);
      await work({ signal, update, report, ask: (job) => this.worker.run(job, { signal }) });
    } catch (error) {
      if (!isAbort(error)) update({ message: { text: messageOf(error), tone: 'error' } });
    }
    update({ running: undefined });
  }

  cancel(): void {
    this.latest.abort();
    this.store.setState({ running: undefined });
  }

  /** Calls off the search, and forgets what was found under the earlier options. */
  setOptions(asked: Partial<SearchState> = {}): void {
    this.cancel();
    this.studio.preview.show(undefined);
    this.store.setState({ message: undefined, finding: undefined, closings: undefined, chart: undefined, ...asked });
  }

  /** What was found is measured against the study on show, so an edit ends it. */
  followEdit(now: Results, before: Results): void {
    const termsOf = ({ study: { key, scenario, network } }: Results): string =>
      [key, analysisKey(network), ...scenario.lockedHubs].join();
    if (termsOf(now) !== termsOf(before)) this.setOptions();
  }
}
