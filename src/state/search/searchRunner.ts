// What the searches for hubs are doing and have found. One runs at a time, and an edit of the layout calls it off.
import type { Remote } from 'comlink';
import { create } from 'zustand';
import type { HubsApi, Offer } from '../../../workers/hubs.worker';
import type { WorkerPool } from '../../../workers/pool';
import type { Closing } from '../../engine/location/oneHub';
import type { Proposal } from '../../engine/location/proposal';
import { sitesOf, type Hub } from '../../engine/network/network';
import { layoutKey } from '../../engine/scenario/keys';
import { messageOf } from '../../wording/text';
import type { GestureContext } from '../gestures/context';
import type { Preview } from '../gestures/preview';
import type { Results } from '../results/shownResults';
import { isAbort } from '../view/notices';

/** The part of the panel that a search belongs to. */
export type SearchKind = 'one-hub' | 'many-hubs' | 'chart';

export interface Finding {
  readonly preview: Preview;
  readonly offer: Offer;
  /** The network on show; none while it has no hubs. */
  readonly now?: Proposal;
  /** The open hubs with their terminals assigned as well as the offer's are. */
  readonly present?: Proposal;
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
  readonly closings?: readonly Closing[];
  /** The best hubs for each of several numbers of them. They hold whichever hubs are open. */
  readonly chart?: readonly Offer[];
}

export interface Search {
  readonly signal: AbortSignal;
  /** Runs a job on the search's worker. */
  readonly ask: <Value>(job: (api: Remote<HubsApi>) => Promise<Value>) => Promise<Value>;
  readonly report: (done: number) => void;
  /** Takes effect unless the search has been called off. */
  readonly update: (changes: Partial<SearchState>) => void;
}

/** Stands for all that decides the cost of a set of hubs, but the hubs themselves and their assignment. */
const freightKey = ({ study: { network, scenario } }: Results): string =>
  layoutKey({ ...network, hubs: [] }, { ...scenario, assignment: undefined, method: 'optimised' });

/** A hub in the chart is a copy, which must not outlive a change to the hub's own costs or capacity. */
const hubsStillMatch = ({ network }: Results, chart: readonly Offer[]): boolean =>
  chart.every(({ hubs }) =>
    hubs.every((hub) => {
      const open = network.hubs.find(({ id }) => id === hub.id) ?? hub;
      return (['sortCost', 'fixedCost', 'sortCapacity'] as const).every((figure) => open[figure] === hub[figure]);
    }),
  );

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
      if (!changes.finding) return;
      const { preview } = changes.finding;
      this.studio.preview.show(preview);
      this.studio.view.flyTo(sitesOf(preview.network));
    };
    const report = (done: number): void => {
      const { running } = this.store.getState();
      if (running && done - running.done >= 0.01) update({ running: { label, done } });
    };
    update({ kind, running: { label, done: 0 }, message: undefined, finding: undefined });
    try {
      const { status, fault } = this.studio.results.current;
      if (status === 'blocked') throw new Error(fault);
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

  /** Calls off the search, and forgets what was found under the terms before. */
  setTerms(terms: Partial<SearchState> = {}): void {
    this.cancel();
    this.studio.preview.show(undefined);
    this.store.setState({ message: undefined, finding: undefined, closings: undefined, chart: undefined, ...terms });
  }

  /** Forgets what an edit has made untrue. */
  followEdit(now: Results, before: Results): void {
    if (now.study.scenario.lockedHubs.join() !== before.study.scenario.lockedHubs.join()) return this.setTerms();
    if (now.study.layoutKey === before.study.layoutKey) return;
    const { chart } = this.store.getState();
    this.setTerms(chart && freightKey(now) === freightKey(before) && hubsStillMatch(now, chart) ? { chart } : {});
  }
}
