// The searches that a planner can start. Each ends in a preview, and changes nothing until that is applied.
import { proxy } from 'comlink';
import type { Offer } from '../../../workers/hubs.worker';
import type { Layout } from '../../../workers/studyApi';
import { withCityNames } from '../../engine/location/cityNames';
import { nextHubId } from '../../engine/location/hubChange';
import type { LocateOptions } from '../../engine/location/locateHubs';
import type { Proposal } from '../../engine/location/proposal';
import type { Hub } from '../../engine/network/network';
import { allHubs } from '../../engine/scenario/applyScenario';
import { noStarWords } from '../../wording/contour';
import { formatCount, formatFor } from '../../wording/numbers';
import type { GestureContext } from '../gestures/context';
import type { ContourQueries } from '../results/contourQueries';
import type { Study } from '../work/study';
import type { Search, SearchRunner } from './searchRunner';

const tell = ({ update }: Search, text: string): void => update({ message: { text, tone: 'info' } });

/** Locked hubs, and those with a terminal pinned to them, are not for a search to close. */
export function keptHubIds({ scenario }: Study): Set<string> {
  return new Set([...scenario.lockedHubs, ...scenario.pins.map(({ hub }) => hub)]);
}

const bestHubs = (count: number): string => (count === 1 ? 'the best single hub' : `the best ${count} hubs`);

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
    return {
      ...offer,
      hubs: await withCityNames(this.studio.results.current.network, offer.hubs, this.studio.nearestCityName),
    };
  }

  private async preview(search: Search, title: string, offer: Offer, present?: Proposal): Promise<void> {
    const layout = this.studio.results.current.network.hubs.length > 0 ? await this.layoutNow(search) : undefined;
    const now = layout && (await search.ask((api) => api.asItStands(layout)));
    const { network } = this.studio.results.current;
    const format = formatFor(network.parameters);
    const detail = `Network cost ${now ? format.moneyChange(offer.cost - now.cost) : format.money(offer.cost)} a day`;
    const shown = { title, detail, network: { ...network, hubs: offer.hubs }, assignment: offer.assignment };
    search.update({ finding: { preview: shown, offer, now, present } });
  }

  /** The best place for this hub or, without one, for a new hub: the contour's best point or a terminal's site. */
  findBestPlace(hubId?: string): Promise<void> {
    const { study } = this.studio.results.current;
    const index = study.network.hubs.findIndex(({ id }) => id === hubId);
    const hub: Hub | undefined = study.network.hubs[index];
    const { keepLimits } = this.runner.store.getState();
    return this.runner.run('one-hub', `Trying places for ${hub?.name ?? 'a new hub'}`, async (search) => {
      search.update({ closings: undefined });
      const { best } = await this.contours
        .stars(study, hubId, { keepLimits })
        .request({ signal: search.signal, onProgress: ({ done }) => search.report(done) });
      if (!best) return tell(search, `${noStarWords(!!hub)}${keepLimits ? ' within the time limits' : ''}.`);
      const layout = await this.layoutNow(search);
      const question = {
        hub: hub ? index : nextHubId(study),
        costing: 'whole-trucks' as const,
        places: [best.position],
        keepLimits,
      };
      const found = (await search.ask((api) => api.bestPlace(layout, question)))!;
      if (!hub) {
        const offer = await this.withNames(found);
        return this.preview(search, `Add ${offer.hubs.at(-1)?.name}`, offer);
      }
      const moved = found.hubs[index];
      if (moved.latitude === hub.latitude && moved.longitude === hub.longitude) {
        return tell(search, `${hub.name} is in the best place already${keepLimits ? ', within the time limits' : ''}.`);
      }
      const city = await this.studio.nearestCityName(moved);
      return this.preview(search, `Move ${hub.name}${city ? ` to near ${city}` : ''}`, found);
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
      const closings = await search.ask((api) => api.closings(layout, closable, keepLimits, proxy(search.report)));
      search.update({ closings });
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

  private locateOptions({ baseline, scenario }: Study): LocateOptions {
    const { keepLimits, fromList, candidates } = this.runner.store.getState();
    return {
      locked: scenario.lockedHubs,
      pins: scenario.pins,
      candidates: fromList ? candidates : undefined,
      takenIds: [...allHubs(baseline, scenario), ...baseline.terminals].map(({ id }) => id),
      allowedOutside: keepLimits ? undefined : Infinity,
      seed: scenario.routing.seed,
    };
  }

  findBestHubs(count: number): Promise<void> {
    const { study } = this.studio.results.current;
    return this.runner.run('many-hubs', `Choosing ${formatCount(count, 'hub')}`, async (search) => {
      const { offer, present } = await search.ask((api) =>
        api.locate(study.network, count, this.locateOptions(study), proxy(search.report)),
      );
      await this.preview(search, `Use ${bestHubs(count)}`, await this.withNames(offer), present);
    });
  }

  chartHubCounts(around: number): Promise<void> {
    const { study } = this.studio.results.current;
    return this.runner.run('chart', 'Choosing hubs for each number', async (search) => {
      const report = (done: number, offer?: Offer): void => {
        const { running, chart = [] } = this.runner.store.getState();
        search.report(done);
        if (offer && running) search.update({ chart: [...chart, offer] });
      };
      search.update({ chart: undefined });
      search.update({
        chart: await search.ask((api) => api.chart(study.network, around, this.locateOptions(study), proxy(report))),
      });
    });
  }

  previewCharted(offer: Offer): Promise<void> {
    return this.runner.run('chart', 'Opening that network', async (search) =>
      this.preview(search, `Use ${bestHubs(offer.hubs.length)}`, await this.withNames(offer)),
    );
  }
}
