// The studio's whole state: made here, and started here. Nothing else subscribes as it is imported.
import type { StudioWorkers } from '../../workers/studioWorkers';
import { once } from '../engine/memoise';
import { Importer } from './files/importing';
import type { GestureContext } from './gestures/context';
import { HubDrag } from './gestures/drag';
import { Headline } from './gestures/headline';
import { HubEdits, samePosition } from './gestures/hubEdits';
import { Previews } from './gestures/preview';
import { AnalysisQueries } from './results/analysisQueries';
import { ContourJobs } from './results/contourJobs';
import { ContourQueries } from './results/contourQueries';
import { PlanCache } from './results/planCache';
import { PlanQueue } from './results/planQueue';
import { QueryCache } from './results/query';
import { ShownBaseline } from './results/shownBaseline';
import { ShownContour } from './results/shownContour';
import { ShownResults } from './results/shownResults';
import { StudyQueries } from './results/studyQueries';
import { Sweep } from './results/sweep';
import { TableQueries } from './results/tableQueries';
import type { Autosave } from './saving/autosave';
import type { SavingContext, SavingState } from './saving/status';
import { HubSearch } from './search/hubSearch';
import { SearchRunner } from './search/searchRunner';
import { Notices } from './view/notices';
import { firstPanels, type Panels } from './view/panels';
import { View } from './view/view';
import { studyOf } from './work/study';
import { Work } from './work/work';
import { activeScenario } from './work/workspace';
import { create } from 'zustand';

/** What the studio needs of the page that it is served with. */
interface Host extends Pick<GestureContext, 'nearestCityName' | 'isOnLand'> {
  readonly address: string;
}

export class Studio implements GestureContext, SavingContext {
  // The work and its edits, and how it is looked at.
  readonly work: Work = new Work(() => this.results.store.getState()?.status === 'blocked');
  readonly view: View = new View(() => this.results.store.getState()?.network);
  readonly panels = create<Panels>(firstPanels);
  readonly notices = new Notices();
  // Results derived from the work.
  readonly cache = new QueryCache();
  readonly plans = new PlanCache(this.work);
  readonly planQueue: PlanQueue;
  readonly queries: StudyQueries;
  readonly analyses: AnalysisQueries;
  readonly contours: ContourQueries;
  readonly tables: TableQueries;
  readonly results: ShownResults;
  readonly baseline: ShownBaseline;
  readonly contour: ShownContour;
  readonly sweep: Sweep;
  // Gestures and searches, which end in edits.
  readonly preview = new Previews(this.work);
  readonly hubs = new HubEdits(this);
  readonly drag = new HubDrag(this, this.hubs);
  readonly headline = new Headline();
  readonly searches: SearchRunner;
  readonly hubSearch: HubSearch;
  readonly nearestCityName: Host['nearestCityName'];
  readonly isOnLand: Host['isOnLand'];
  // Files and saving.
  readonly importer: Importer;
  readonly saving = create<SavingState>(() => ({ state: 'saving', atRisk: false }));

  /** No worker starts until it is needed. A test passes stand-ins. */
  constructor(
    readonly workers: StudioWorkers,
    { address, nearestCityName, isOnLand }: Host,
  ) {
    this.nearestCityName = nearestCityName;
    this.isOnLand = isOnLand;
    this.planQueue = new PlanQueue(workers.plans, this.plans);
    this.queries = new StudyQueries(this.work, workers, this.cache, this.plans, this.planQueue);
    this.contours = new ContourQueries(this.queries, new ContourJobs(workers.contour), this.cache, address);
    this.analyses = new AnalysisQueries(workers, this.cache, this.queries);
    this.tables = new TableQueries(workers, this.cache, this.queries);
    this.results = new ShownResults(this.queries, this.plans, this.notices, this.work);
    this.baseline = new ShownBaseline(this.queries, this.notices);
    this.contour = new ShownContour(this.contours, this.notices);
    this.sweep = new Sweep(this.queries, this.plans, this.results, this.contour);
    this.searches = new SearchRunner(this, workers.hubs.search);
    this.hubSearch = new HubSearch(this, this.searches, this.contours);
    this.importer = new Importer(workers.files(), address);
  }

  /** The flow from an edit to the screen. Each step hears of the one above it. */
  start(): this {
    const { work, view, plans, results, baseline, contour, sweep, drag, headline, searches } = this;

    // 1. An edit ends whatever was provisional, and names the study to show.
    work.store.subscribe((now, before) => {
      const isOpened = now.opened !== before.opened;
      if (isOpened) {
        view.select(undefined);
        this.panels.setState({ changeCount: undefined, question: undefined, freightFiles: undefined });
        headline.reset();
        results.forgetLastPlan();
      }
      const candidates = now.workspace?.candidates;
      if (isOpened || candidates !== before.workspace?.candidates)
        searches.setOptions({ fromList: !!candidates?.areUsed, candidates: candidates?.sites ?? [] });
      if (isOpened || now.workspace?.activeId !== before.workspace?.activeId) {
        this.panels.setState({ beforeId: undefined, afterId: undefined });
        headline.forgetDays();
        // A factor that was tried on one scenario is not carried into the next.
        view.showFactor(undefined);
      }
      this.preview.show(undefined);
      drag.store.setState({ adding: false });
      const lackedHubs = !isOpened && results.current.status === 'no-hubs';
      this.showStudy();
      baseline.update(results.current);
      if (!lackedHubs && results.current.status === 'no-hubs') this.openHubsPage('many-hubs');
    });
    view.store.subscribe((now, before) => {
      if (now.shownFactor !== before.shownFactor) this.showStudy();
      if (now.selection && drag.store.getState().adding) drag.setAdding(false);
      this.showContour();
    });

    // 2. Its results arrive one by one, and the headline, the contour and the sweep follow them.
    results.store.subscribe((now, before) => {
      drag.endUnlessOn(now?.study);
      view.followNetwork();
      if (now && before && now.study !== before.study) searches.followEdit(now, before);
      baseline.update(results.current);
      this.showContour();
      if (now?.study !== before?.study || now?.status !== before?.status) sweep.update();
    });
    plans.version.subscribe(() => {
      results.showCachedPlan();
      this.cache.announce();
      sweep.update();
    });
    this.cache.version.subscribe(() => this.isShowing && baseline.update(results.current));
    baseline.store.subscribe(() => this.showHeadline());
    contour.store.subscribe((now, before) => now.isSettled !== before.isSettled && sweep.update());

    // 3. A drag is no edit until its drop, but the headline follows it.
    drag.store.subscribe((now, before) => {
      if (now.drag !== before.drag) this.showHeadline();
      if (now.adding !== before.adding) this.showContour();
    });
    return this;
  }

  /** 4. Every edit and every finished plan is saved. This starts at the first call, so that a first view need not load it. */
  readonly autosave = once(async (): Promise<Autosave> => {
    const autosave = new (await import('./saving/autosave')).Autosave(this);
    const { workspace: open } = this.work.store.getState();
    if (open) autosave.follow(open);
    this.work.store.subscribe(({ workspace, opened }, before) =>
      workspace && opened !== before.opened ? autosave.follow(workspace) : autosave.request(),
    );
    this.plans.version.subscribe(() => autosave.request(this.saving.getState().state === 'failed'));
    return autosave;
  });

  openHubsPage(hubsPage: Panels['hubsPage']): void {
    this.panels.setState({ hubsPage });
    this.view.openTab('hubs');
  }

  private showStudy(): void {
    const { workspace } = this.work.store.getState();
    const { shownFactor } = this.view.store.getState();
    if (!workspace) return;
    this.results.show(
      studyOf(workspace.baseline, activeScenario(workspace).scenario, shownFactor),
      shownFactor !== undefined,
    );
  }

  private get isShowing(): boolean {
    const results = this.results.store.getState();
    return !!results && results.study.baseline === this.work.workspace.baseline;
  }

  private showHeadline(): void {
    if (!this.isShowing) return;
    const { current } = this.results;
    const { drag } = this.drag.store.getState();
    const known = this.baseline.store.getState();
    const studies = { baseline: this.queries.baseline, reference: this.queries.referenceOf(current.study) };
    const star =
      drag && this.contour.store.getState().stars?.find(({ position }) => samePosition(position, drag.position));
    this.headline.update(current, drag && { ...drag, starChange: star?.change }, known, studies);
    if (!drag?.priced) this.contour.measureFrom(this.headline.store.getState().networkChange);
    const awaitsDays = current.status === 'finished' && !known.failed && !known.areDaysPriced;
    this.contours.jobs.giveWayTo(current.status === 'solving' || awaitsDays ? 'plan' : drag ? 'drag' : 'none');
  }

  private showContour(): void {
    const results = this.results.store.getState();
    if (!results) return;
    const { selection, forHub } = this.view.store.getState();
    const hub =
      forHub === 'contour' && selection?.kind === 'hub'
        ? results.network.hubs.find(({ id }) => id === selection.id)
        : undefined;
    const isWanted = results.assignment && results.status !== 'blocked' && (hub || this.drag.store.getState().adding);
    this.contour.show(results, isWanted ? { hubId: hub?.id } : undefined);
  }
}
