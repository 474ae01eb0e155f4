import type { InstantResult } from '../../../workers/studyApi';
import type { CostChange } from '../../engine/analysis/costBridge';
import type { Service } from '../../engine/analysis/service';
import type { Plan } from '../../engine/plan/plan';
import { isAbort, type Notices } from '../view/notices';
import type { Query } from './query';
import type { Results } from './shownResults';
import type { Effect, StudyQueries } from './studyQueries';
import { create } from 'zustand';

/** What is known so far of a study's costs. */
export interface KnownCosts {
  readonly instant?: Pick<InstantResult, 'total'>;
  readonly plan?: Plan;
  readonly service?: Service;
}

/** What is known so far of the baseline, and of how the study shown differs from it. */
export interface BaselineState extends KnownCosts {
  /** The baseline's network under the policy and assumptions shown. */
  readonly reference?: KnownCosts;
  /** Those of the baseline and of the study shown. */
  readonly areDaysPriced?: boolean;
  readonly change?: CostChange;
  readonly effects?: readonly Effect[];
  /** The days could not be priced, so nothing more is to be waited for. */
  readonly failed?: boolean;
}

/** Asks in the background for all that the study shown is measured against. */
export class ShownBaseline {
  readonly store = create<BaselineState>(() => ({}));
  private asked = { key: '', withdraw: new AbortController() };

  constructor(
    private readonly queries: StudyQueries,
    private readonly notices: Notices,
  ) {}

  update({ study, status }: Results): void {
    const { queries } = this;
    const { baseline } = queries;
    if (baseline.network.hubs.length === 0 || status === 'no-hubs') return this.store.setState({}, true);
    const [ofBaseline, ofReference] = [baseline, queries.referenceOf(study)].map((each) => {
      const [estimate, finished] = [queries.estimate(each), queries.plan(each)];
      const plan = finished.cached();
      const service = plan && queries.service(each, plan);
      const known = { instant: estimate.cached()?.instant, plan, service: service?.cached() };
      return { estimate, finished, service, known };
    });
    const days = queries.dayCosts(baseline);
    const [change, effects] = [queries.change(baseline, study), queries.effects(baseline, study)];
    const isBaseline = study.key === baseline.key;
    // The days wait for the plan shown, which needs every core. The baseline's are priced ahead of the first edit.
    const wanted = [
      // One plan may be timed by other clocks and promises.
      ofBaseline.service,
      ...(isBaseline ? [] : [ofBaseline.estimate, ofBaseline.finished, ofReference.service]),
      ...(status === 'finished' ? [days, ...(isBaseline ? [] : [change, effects])] : []),
    ];
    this.ask(wanted.filter((query) => query !== undefined));
    this.store.setState({
      ...ofBaseline.known,
      reference: ofReference.known,
      areDaysPriced: isBaseline ? !!days.cached() : !!effects.cached(),
      change: change.cached() ?? undefined,
      effects: effects.cached(),
    });
  }

  private ask(queries: readonly Query<unknown>[]): void {
    const key = queries.map((query) => query.key).join();
    if (key === this.asked.key) return;
    this.asked.withdraw.abort();
    this.asked = { key, withdraw: new AbortController() };
    this.store.setState({ failed: false });
    for (const query of queries) {
      query.request({ signal: this.asked.withdraw.signal }).catch((error: unknown) => {
        if (isAbort(error)) return;
        this.store.setState({ failed: true });
        this.notices.showFailure('The change from the baseline could not be measured', error);
      });
    }
  }
}
