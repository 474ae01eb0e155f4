// The searches that a planner can start. Each ends in a preview, and changes nothing until that is applied.
import { proxy } from 'comlink';
import type { HubOutcome, Layout } from '../../../workers/studyApi';
import { differences, type Assignment } from '../../engine/assignment/assignment';
import { changeAt } from '../../engine/contour/placePricing';
import type { Star } from '../../engine/contour/stars';
import { withCityNames } from '../../engine/location/cityNames';
import { nextHubId, type HubChange } from '../../engine/location/hubChange';
import type { Located, LocateOptions } from '../../engine/location/locateHubs';
import { nameAfterMove } from '../../engine/network/hubNames';
import { changeOverDays } from '../../engine/pricing/changeOverDays';
import { allHubs } from '../../engine/scenario/applyScenario';
import { noStarWords } from '../../wording/contour';
import { formatCount } from '../../wording/numbers';
import type { GestureContext } from '../gestures/context';
import { networkAfter } from '../gestures/hubEdits';
import type { ContourQueries } from '../results/contourQueries';
import type { Progress } from '../results/query';
import type { Study } from '../work/study';
import { finishedTotal, measureOffer, studyWithOffer, type Offer, type OfferTerms } from './finding';
import type { ChartPoint, Search, SearchRunner } from './searchRunner';

const tell = ({ update }: Search, text: string): void => update({ message: { text, tone: 'info' } });

/** Locked hubs, and those with a terminal pinned to them, are not for a search to close. */
export function keptHubIds({ scenario }: Study): Set<string> {
  return new Set([...scenario.lockedHubs, ...scenario.pins.map(({ hub }) => hub)]);
}

const bestHubs = (count: number): string => (count === 1 ? 'the best single hub' : `the best ${count} hubs`);

/** A hub's stars take a few seconds, so only the most promising hubs get them. */
const HUBS_SURVEYED = 3;

interface HubStar {
  readonly hubId?: string;
  readonly star: Star;
}

export class HubSearch {
  constructor(
    private readonly studio: GestureContext,
    private readonly runner: SearchRunner,
    private readonly contours: ContourQueries,
  ) {}

  private async layoutNow({ signal }: Search): Promise<Layout> {
    return this.studio.queries.layout(this.studio.results.current.study, signal);
  }

  private async withNames(offer: Offer): Promise<Offer> {
    const hubs = await withCityNames(this.studio.results.current.network, offer.hubs, this.studio.nearestCityName);
    return { hubs, assignment: offer.assignment };
  }

  private async assignmentNow(search: Search): Promise<Assignment | undefined> {
    return this.studio.results.current.network.hubs.length > 0 ? (await this.layoutNow(search)).assignment : undefined;
  }

  /** Finishes the offer's plan, and shows its card; and its preview, if it can be applied. */
  private async preview(search: Search, title: string, offer: Offer, terms: OfferTerms = {}): Promise<void> {
    const { study } = this.studio.results.current;
    const { keepLimits } = this.runner.store.getState();
    search.update({ running: { label: 'Finishing its load plan, and pricing the days', done: 0 } });
    const present = await this.assignmentNow(search);
    const review = await search.ask((api) => api.review(study.network, present, offer, keepLimits));
    const question = { ...terms, title, offer, review, keepLimits };
    const watch = { signal: search.signal, onProgress: ({ done }: Progress) => search.report(0.9 * done) };
    search.update({ finding: await measureOffer(this.studio.queries, study, question, watch) });
  }

  /** "Re-assign" by `optimised`. */
  findAssignment(): Promise<void> {
    const { network, scenario } = this.studio.results.current.study;
    return this.runner.run('assign', 'Searching for a cheaper assignment', async (search) => {
      const layout = await this.layoutNow(search);
      const assignment = await search.ask((api) => api.reassign(layout, scenario.routing.seed, proxy(search.report)));
      const moved = differences(layout.assignment, assignment);
      if (moved === 0) return tell(search, 'No cheaper assignment was found within the rules. Nothing has changed.');
      const title = `Re-assign ${formatCount(moved, 'terminal')}`;
      await this.preview(search, title, { hubs: network.hubs, assignment }, { reassigned: assignment });
    });
  }

  /** The best of the stars of these hubs, by the search's terms. No id stands for a new hub. */
  private async bestStar(search: Search, hubIds: readonly (string | undefined)[]): Promise<HubStar | undefined> {
    const { study } = this.studio.results.current;
    const { keepLimits } = this.runner.store.getState();
    const [near, anywhere]: HubStar[][] = [[], []];
    for (const [index, hubId] of hubIds.entries()) {
      const { best, nearby } = await this.contours
        .stars(study, hubId, { keepLimits })
        .request({ signal: search.signal, onProgress: ({ done }) => search.report((index + done) / hubIds.length) });
      if (nearby) near.push({ hubId, star: nearby });
      if (best) anywhere.push({ hubId, star: best });
    }
    // A move that leaves its freight behind is really one hub closed and another opened, so it is the last resort.
    return (near.length > 0 ? near : anywhere).sort((one, other) => one.star.days.mean - other.star.days.mean)[0];
  }

  private async outcomeOf(search: Search, change: HubChange): Promise<HubOutcome> {
    const layout = await this.layoutNow(search);
    return this.studio.queries.onLayout(layout, (api, held) => api.changeHub(held, change), search.signal);
  }

  private withinLimits(): string {
    return this.runner.store.getState().keepLimits ? ' within the time limits' : '';
  }

  findNextHub(): Promise<void> {
    const { study } = this.studio.results.current;
    return this.runner.run('one-hub', 'Trying places for a new hub', async (search) => {
      search.update({ closings: undefined });
      const found = await this.bestStar(search, [undefined]);
      if (!found) return tell(search, `${noStarWords(false)}${this.withinLimits()}.`);
      const offer = await this.withNames(await this.outcomeOf(search, changeAt(nextHubId(study), found.star.position)));
      await this.preview(search, `Add ${offer.hubs.at(-1)?.name}`, offer);
    });
  }

  findBestMove(): Promise<void> {
    const { study } = this.studio.results.current;
    const { network, scenario, baseline } = study;
    const movable = network.hubs.filter(({ id }) => !scenario.lockedHubs.includes(id));
    return this.runner.run('one-hub', 'Trying places for each hub', async (search) => {
      search.update({ closings: undefined });
      if (movable.length === 0) return tell(search, 'Every hub is locked.');
      const { keepLimits } = this.runner.store.getState();
      const tried = (await this.contours.byPromise(study, movable, keepLimits, search.signal)).slice(0, HUBS_SURVEYED);
      const found = await this.bestStar(
        search,
        tried.map(({ id }) => id),
      );
      if (!found) return tell(search, `No move was found that gives a clear saving${this.withinLimits()}.`);
      const { position } = found.star;
      const index = network.hubs.findIndex(({ id }) => id === found.hubId);
      const hub = network.hubs[index];
      const outcome = await this.outcomeOf(search, changeAt(index, position));
      const city = await this.studio.nearestCityName(position);
      const name = nameAfterMove(
        hub,
        baseline.hubs.find(({ id }) => id === hub.id),
        position,
        city,
      );
      const { hubs } = networkAfter(study, outcome, hub.id, name);
      await this.preview(search, `Move ${hub.name}${city ? ` to near ${city}` : ''}`, {
        hubs,
        assignment: outcome.assignment,
      });
    });
  }

  findClosings(): Promise<void> {
    const { study } = this.studio.results.current;
    const kept = keptHubIds(study);
    const closable = study.network.hubs.flatMap(({ id }, hub) => (kept.has(id) ? [] : [hub]));
    return this.runner.run('one-hub', 'Closing each hub in turn', async (search) => {
      if (closable.length === 0) return tell(search, 'Every hub is locked, or has a terminal pinned to it.');
      const layout = await this.layoutNow(search);
      const { keepLimits } = this.runner.store.getState();
      const { seed } = study.scenario.routing;
      const found = await search.ask((api) => api.closings(layout, closable, keepLimits, seed, proxy(search.report)));
      if (found.length === 0)
        return tell(search, 'No hub can close: closed lanes would leave freight with no way through.');
      const { queries } = this.studio;
      const from = queries.baseline.network.hubs.length > 0 ? queries.baseline : study;
      const [before, now] = await Promise.all(
        [from, study].map((of) => queries.dayTotals(of).request({ signal: search.signal })),
      );
      const closings = found.map(({ hub, objection, dayTotals }) => {
        const { mean, margin } = changeOverDays(before, dayTotals, 0);
        const againstNow = changeOverDays(now, dayTotals, 0);
        return { hub, objection, mean, margin, saves: againstNow.mean < -Math.max(0.5, againstNow.margin) };
      });
      search.update({ closings });
      if (closings[0].objection) return tell(search, 'No hub can close without breaking a limit.');
      await this.previewClosed(search, closings[0].hub);
    });
  }

  previewClosing(hub: number): Promise<void> {
    return this.runner.run('one-hub', 'Re-homing its terminals', (search) => this.previewClosed(search, hub));
  }

  private async previewClosed(search: Search, hub: number): Promise<void> {
    const layout = await this.layoutNow(search);
    await this.preview(
      search,
      `Close ${layout.network.hubs[hub].name}`,
      await search.ask((api) => api.close(layout, hub)),
    );
  }

  private async locateOptions(search: Search): Promise<LocateOptions> {
    const { baseline, scenario } = this.studio.results.current.study;
    const { keepLimits, fromList, candidates } = this.runner.store.getState();
    return {
      locked: scenario.lockedHubs,
      pins: scenario.pins,
      candidates: fromList ? candidates : undefined,
      takenIds: [...allHubs(baseline, scenario), ...baseline.terminals].map(({ id }) => id),
      allowedOutside: keepLimits ? undefined : Infinity,
      assignment: await this.assignmentNow(search),
      seed: scenario.routing.seed,
    };
  }

  private async previewHubs(search: Search, offer: Offer, reassigned?: Assignment): Promise<void> {
    const isAskedFor = offer.hubs.length !== this.studio.results.current.network.hubs.length;
    const title = `Use ${bestHubs(offer.hubs.length)}`;
    await this.preview(search, title, await this.withNames(offer), { reassigned, isAskedFor });
  }

  findBestHubs(count: number): Promise<void> {
    const { network } = this.studio.results.current;
    return this.runner.run('many-hubs', `Choosing ${formatCount(count, 'hub')}`, async (search) => {
      const options = await this.locateOptions(search);
      const { offer, reassigned } = await search.ask((api) =>
        api.locate(network, count, options, proxy(search.report)),
      );
      await this.previewHubs(search, offer, reassigned);
    });
  }

  chartHubCounts(around: number): Promise<void> {
    const { study } = this.studio.results.current;
    return this.runner.run('chart', 'Choosing hubs for each number', async (search) => {
      search.update({ chart: undefined });
      const options = await this.locateOptions(search);
      let points = Promise.resolve<readonly ChartPoint[]>([]);
      const report = (done: number, offer?: Located, reassigned?: Assignment): void => {
        search.report(0.9 * done);
        if (!offer) return;
        points = points.then(async (earlier) => {
          const total = await finishedTotal(this.studio.queries, studyWithOffer(study, offer), search.signal);
          const chart = [...earlier, { offer, total, reassigned }];
          search.update({ chart });
          return chart;
        });
        // A fault is met below, once the search has ended.
        points.catch(() => {});
      };
      await search.ask((api) => api.chart(study.network, around, options, proxy(report)));
      await points;
    });
  }

  previewCharted({ offer, reassigned }: ChartPoint): Promise<void> {
    return this.runner.run('chart', 'Opening that network', (search) => this.previewHubs(search, offer, reassigned));
  }
}
