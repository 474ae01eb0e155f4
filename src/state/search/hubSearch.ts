// The searches that a planner can start. Each ends in a preview, and changes nothing until that is applied.
import { proxy } from 'comlink';
import type { HubOutcome, Layout } from '../../../workers/studyApi';
import type { FinishedSorting } from '../../engine/assignment/finishedSorting';
import { changeAt } from '../../engine/contour/placePricing';
import type { Star, Stars } from '../../engine/contour/stars';
import { changeOverDays } from '../../engine/estimates/changeOverDays';
import { meanOf } from '../../engine/estimates/searchDays';
import { withCityNames } from '../../engine/location/cityNames';
import { nextHubId, type HubChange } from '../../engine/location/hubChange';
import type { Located, LocateOptions } from '../../engine/location/locateHubs';
import { differences, type Assignment } from '../../engine/network/assignment';
import { terminalAt } from '../../engine/network/buildings';
import { nameAfterMove } from '../../engine/network/hubNames';
import type { Hub } from '../../engine/network/network';
import { allHubs } from '../../engine/scenario/applyScenario';
import { noStarWords, replacesWords } from '../../wording/contour';
import { formatCount } from '../../wording/numbers';
import { FAR_MOVE, NOTHING_FITS } from '../../wording/searches';
import type { GestureContext } from '../gestures/context';
import { networkAfter } from '../gestures/hubEdits';
import type { ContourQueries } from '../results/contourQueries';
import type { Progress } from '../results/query';
import type { Study } from '../work/study';
import {
  excessOf,
  finishedTotal,
  measureOffer,
  planIfAny,
  studyWithOffer,
  type Offer,
  type OfferOptions,
} from './finding';
import type { ChartPoint, Search, SearchRunner } from './searchRunner';

const tell = ({ update }: Search, text: string): void => update({ message: { text, tone: 'info' } });

/** Locked hubs, and those with a terminal pinned to them, are not for a search to close. */
export function keptHubIds({ scenario }: Study): Set<string> {
  return new Set([...scenario.lockedHubs, ...scenario.pins.map(({ hub }) => hub)]);
}

const bestHubs = (count: number): string => (count === 1 ? 'the best single hub' : `the best ${count} hubs`);

/** A hub's stars take a few seconds. So many hubs always get them, and others while they promise enough. */
const HUBS_SURVEYED = 3;
/** A contour finds places that the promise missed: a hub is surveyed if it promises this share of the best saving so far. */
const PROMISE_WORTH_A_SURVEY = 0.6;
/** How often the assignment is searched for, while its finished plan has a hub over capacity. */
const MOST_FITTING_ROUNDS = 3;

interface HubStar {
  readonly hubId: string;
  readonly star: Star;
  readonly isNearby: boolean;
}

const starNotes = ({ replaces }: Star): string[] => (replaces.length > 0 ? [`${replacesWords(replaces)}.`] : []);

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
  private async preview(search: Search, title: string, offer: Offer, asked: OfferOptions = {}): Promise<void> {
    const { study } = this.studio.results.current;
    const { keepLimits } = this.runner.store.getState();
    search.update({ running: { label: 'Finishing its load plan, and pricing the days', done: 0 } });
    const present = await this.assignmentNow(search);
    const review = await search.ask((api) => api.review(study.network, present, offer, keepLimits));
    const question = { ...asked, title, offer, review, keepLimits };
    const watch = { signal: search.signal, onProgress: ({ done }: Progress) => search.report(0.9 * done) };
    search.update({ finding: await measureOffer(this.studio.queries, study, question, watch) });
  }

  /** "Re-assign" by `optimised`. */
  findAssignment(): Promise<void> {
    const { network } = this.studio.results.current;
    return this.runner.run('assign', 'Searching for a cheaper assignment', async (search) => {
      const layout = await this.layoutNow(search);
      const { assignment, excess } = await this.bestAssignment(search, layout);
      const moved = differences(layout.assignment, assignment);
      if (moved === 0) {
        const reason = excess > 0 ? NOTHING_FITS : 'No cheaper assignment was found within the rules.';
        return tell(search, `${reason} Nothing has changed.`);
      }
      const title = `Re-assign ${formatCount(moved, 'terminal')}`;
      await this.preview(search, title, { hubs: network.hubs, assignment }, { reassigned: assignment });
    });
  }

  /** Finished plans say whether hubs fit, so each one that does not corrects the next search. `excess` is by `excessOf`. */
  private async bestAssignment(search: Search, layout: Layout): Promise<{ assignment: Assignment; excess: number }> {
    const { queries, results } = this.studio;
    const { study } = results.current;
    const { network, scenario } = study;
    const present = await planIfAny(queries, study, search.signal);
    const finished: FinishedSorting[] = present
      ? [{ assignment: layout.assignment, sorted: present.loadPlan.sorted }]
      : [];
    const found: { assignment: Assignment; excess: number }[] = [];
    while (found.length < MOST_FITTING_ROUNDS) {
      const assignment = await search.ask((api) =>
        api.reassign(layout, finished, scenario.routing.seed, proxy(search.report)),
      );
      const offered = studyWithOffer(study, { hubs: network.hubs, assignment });
      const plan = await queries.plan(offered).request({ signal: search.signal });
      const excess = excessOf({ network, plan });
      found.push({ assignment, excess });
      if (excess === 0 || finished.some((earlier) => differences(earlier.assignment, assignment) === 0)) break;
      finished.push({ assignment, sorted: plan.loadPlan.sorted });
      search.update({ running: { label: 'Searching again, to fit the capacities', done: 0 } });
    }
    return found.reduce((best, other) => (other.excess < best.excess ? other : best));
  }

  /** A hub's stars under the search's options. Without an id, they are those of a new hub. */
  private starsOf(search: Search, hubId: string | undefined, report = search.report): Promise<Stars> {
    const { keepLimits } = this.runner.store.getState();
    return this.contours
      .stars(this.studio.results.current.study, hubId, { keepLimits })
      .request({ signal: search.signal, onProgress: ({ done }) => report(done) });
  }

  /** The stars of those of the hubs that promise most, the greatest saving over the days first. */
  private async bestMoves(search: Search, hubs: readonly Hub[]): Promise<HubStar[]> {
    const { study } = this.studio.results.current;
    const { keepLimits } = this.runner.store.getState();
    const ranked = await this.contours.byPromise(study, hubs, keepLimits, search.signal);
    const found: HubStar[] = [];
    for (const [index, { hubId }] of ranked.entries()) {
      const toBeat = PROMISE_WORTH_A_SURVEY * (found[0]?.star.days.mean ?? 0);
      const left = ranked.slice(index).filter((hub, rank) => index + rank < HUBS_SURVEYED || hub.promise < toBeat);
      if (left.length === 0) break;
      const { best, nearby } = await this.starsOf(search, hubId, (done) =>
        search.report((index + done) / (index + left.length)),
      );
      for (const star of new Set([nearby, best])) if (star) found.push({ hubId, star, isNearby: star === nearby });
      found.sort((one, other) => one.star.days.mean - other.star.days.mean);
    }
    return found;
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
      const { best } = await this.starsOf(search, undefined);
      if (!best) return tell(search, `${noStarWords(false)}${this.withinLimits()}.`);
      const offer = await this.withNames(await this.outcomeOf(search, changeAt(nextHubId(study), best.position)));
      await this.preview(search, `Add ${offer.hubs.at(-1)?.name}`, offer, { notes: starNotes(best) });
    });
  }

  findBestMove(): Promise<void> {
    const { study } = this.studio.results.current;
    const { network, scenario, baseline } = study;
    const movable = network.hubs.filter(({ id }) => !scenario.lockedHubs.includes(id));
    return this.runner.run('one-hub', 'Trying places for each hub', async (search) => {
      search.update({ closings: undefined });
      if (movable.length === 0) return tell(search, 'Every hub is locked.');
      const [found] = await this.bestMoves(search, movable);
      if (!found) return tell(search, `No move was found that gives a clear saving${this.withinLimits()}.`);
      const { position } = found.star;
      const index = network.hubs.findIndex(({ id }) => id === found.hubId);
      const hub = network.hubs[index];
      const outcome = await this.outcomeOf(search, changeAt(index, position));
      const city = await this.studio.nearestCityName(position);
      const name =
        terminalAt(network, position, hub.id)?.name ??
        nameAfterMove(
          hub,
          baseline.hubs.find(({ id }) => id === hub.id),
          position,
          city,
        );
      const { hubs } = networkAfter(study, outcome, hub.id, name);
      const notes = [...(found.isNearby ? [] : [FAR_MOVE]), ...starNotes(found.star)];
      const title = `Move ${hub.name}${city ? ` to near ${city}` : ''}`;
      await this.preview(search, title, { hubs, assignment: outcome.assignment }, { notes });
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
      const from = queries.baseline.network.hubs.length > 0 ? queries.referenceOf(study) : study;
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
      closed: allHubs(baseline, scenario).filter(({ id }) => scenario.closedHubs.includes(id)),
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

  /** See `OfferOptions.reassigned`. */
  private async reassignedNow(search: Search): Promise<Assignment | undefined> {
    const { network, scenario } = this.studio.results.current.study;
    if (network.hubs.length === 0) return undefined;
    const layout = await this.layoutNow(search);
    return search.ask((api) => api.reassign(layout, [], scenario.routing.seed));
  }

  /** The one search for a number of hubs, so that the chart and "Find the best" agree. */
  private async locate(search: Search, count: number, report = search.report): Promise<Located> {
    const { network } = this.studio.results.current;
    const charted = this.runner.store.getState().chart?.find(({ offer }) => offer.hubs.length === count);
    const options = await this.locateOptions(search);
    return charted?.offer ?? search.ask((api) => api.locate(network, count, options, proxy(report)));
  }

  findBestHubs(count: number): Promise<void> {
    return this.runner.run('many-hubs', `Choosing ${formatCount(count, 'hub')}`, async (search) => {
      const [offer, reassigned] = await Promise.all([this.locate(search, count), this.reassignedNow(search)]);
      await this.previewHubs(search, offer, reassigned);
    });
  }

  /** Each point is shown as it is found, so that a Cancel does not lose it. */
  chartHubCounts(around: number): Promise<void> {
    const { study } = this.studio.results.current;
    return this.runner.run('chart', 'Choosing hubs for each number', async (search) => {
      search.update({ chart: undefined });
      const options = await this.locateOptions(search);
      const counts = await search.ask((api) => api.countsToChart(study.network, around, options));
      const reassigned = await this.reassignedNow(search);
      const done = counts.map(() => 0);
      const points: (ChartPoint | undefined)[] = [];
      const chart = async (count: number, index: number): Promise<void> => {
        const offer = await this.locate(search, count, (share) => {
          done[index] = share;
          search.report(0.95 * meanOf(done));
        });
        const total = await finishedTotal(this.studio.queries, studyWithOffer(study, offer), search.signal);
        points[index] = { offer, total, reassigned };
        search.update({ chart: points.filter((point) => !!point) });
      };
      // One number's fault is told once the others have ended.
      const ended = await Promise.allSettled(counts.map(chart));
      for (const result of ended) if (result.status === 'rejected') throw result.reason;
    });
  }

  previewCharted({ offer, reassigned }: ChartPoint): Promise<void> {
    return this.runner.run('chart', 'Opening that network', (search) => this.previewHubs(search, offer, reassigned));
  }
}
