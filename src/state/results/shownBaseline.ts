import { create } from 'zustand';
import type { Plan } from '../../engine/plan';
import type { InstantCost } from '../../engine/pricing/instantPricing';
import { isAbort, type Notices } from '../view/notices';
import type { Query } from './query';
import type { Results } from './shownResults';
import type { StudyQueries } from './studyQueries';

/** What is known so far of the baseline, and of the study shown on the same days. */
export interface BaselineState {
  readonly instant?: InstantCost;
  readonly plan?: Plan;
  readonly serviceLevel?: number;
  readonly dayTotals?: readonly number[];
  readonly shownDayTotals?: readonly number[];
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
    const [estimate, finished] = [queries.estimate(baseline), queries.plan(baseline)];
    const plan = finished.cached();
    const service = plan && queries.serviceLevel(baseline, plan);
    const days = [baseline, study].map((each) => queries.dayTotals(each));
    // The days wait for the plan shown, which needs every core. The baseline's are priced ahead of the first edit.
    const wanted = [
      ...(study.key === baseline.key ? [] : [estimate, finished, service]),
      ...(status === 'finished' ? days : []),
    ];
    this.ask(wanted.filter((query) => query !== undefined));
    const [dayTotals, shownDayTotals] = days.map((query) => query.cached());
    const known = {
      instant: estimate.cached()?.instant,
      plan,
      serviceLevel: service?.cached(),
      dayTotals,
      shownDayTotals,
    };
    this.store.setState(known);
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
