// The searches that a planner can start. Each ends in a preview, and changes nothing until that is applied.
import { proxy } from 'comlink';
import type { Offer } from '../../workers/hubs.worker';
import type { Layout } from '../../workers/study.worker';
import { withCityNames } from '../engine/location/cityNames';
import type { LocateOptions } from '../engine/location/locateHubs';
import type { Proposal } from '../engine/location/proposal';
import type { Hub } from '../engine/network/network';
import { allHubs } from '../engine/scenario/applyScenario';
import { requestContour, useContour } from './contour';
import { formatCount, formatFor } from './format';
import { nearestCityName } from './gazetteer';
import { nextHubId } from './hubEdits';
import { runSearch, useHubSearch, type Search } from './hubSearch';
import { layoutOf, requestAssignment } from './quickAnswers';
import { currentResults } from './results';
import type { Study } from './study';

async function layoutNow({ signal }: Search): Promise<Layout> {
  const { study } = currentResults();
  return layoutOf(study, await requestAssignment(study, signal));
}

async function withNames(offer: Offer): Promise<Offer> {
  return { ...offer, hubs: await withCityNames(currentResults().network, offer.hubs, nearestCityName) };
}

async function preview(search: Search, title: string, offer: Offer, present?: Proposal): Promise<void> {
  const layout = currentResults().network.hubs.length > 0 ? await layoutNow(search) : undefined;
  const now = layout && (await search.ask((api) => api.asItStands(layout)));
  const { network } = currentResults();
  const format = formatFor(network.parameters);
  const detail = `Network cost ${now ? format.moneyChange(offer.cost - now.cost) : format.money(offer.cost)} a day`;
  const shown = { title, detail, network: { ...network, hubs: offer.hubs }, assignment: offer.assignment };
  search.update({ finding: { preview: shown, offer, now, present } });
}

const tell = ({ update }: Search, text: string): void => update({ message: { text, tone: 'info' } });

/** The best place for this hub or, without one, for a new hub: the contour's best point or a terminal's site. */
export function findBestPlace(hubId?: string): Promise<void> {
  const { study } = currentResults();
  const index = study.network.hubs.findIndex(({ id }) => id === hubId);
  const hub: Hub | undefined = study.network.hubs[index];
  const { keepLimits } = useHubSearch.getState();
  const costing = useContour.getState().costings[hub ? 'move' : 'add'];
  return runSearch('one-hub', `Trying places for ${hub?.name ?? 'a new hub'}`, async (search) => {
    search.update({ closings: undefined });
    const { best } = await requestContour(study, { hubId, costing }, search.signal, ({ done }) =>
      search.report(0.85 * done),
    );
    const layout = await layoutNow(search);
    const question = { hub: hub ? index : nextHubId(study), costing, places: best ? [best.position] : [], keepLimits };
    const found = await search.ask((api) => api.bestPlace(layout, question));
    if (!found) return tell(search, `There is no place where ${hub?.name ?? 'a new hub'} would win any terminal.`);
    if (!hub) {
      const offer = await withNames(found);
      return preview(search, `Add ${offer.hubs.at(-1)?.name}`, offer);
    }
    const moved = found.hubs[index];
    if (moved.latitude === hub.latitude && moved.longitude === hub.longitude) {
      return tell(search, `${hub.name} is in the best place already${keepLimits ? ', within the time limits' : ''}.`);
    }
    const city = await nearestCityName(moved);
    return preview(search, `Move ${hub.name}${city ? ` to near ${city}` : ''}`, found);
  });
}

/** Locked hubs, and those with a terminal pinned to them, are not for a search to close. */
export function keptHubIds({ scenario }: Study): Set<string> {
  return new Set([...scenario.lockedHubs, ...scenario.pins.map(({ hub }) => hub)]);
}

export function findClosings(): Promise<void> {
  const { study } = currentResults();
  const kept = keptHubIds(study);
  const closable = study.network.hubs.flatMap(({ id }, hub) => (kept.has(id) ? [] : [hub]));
  return runSearch('one-hub', 'Closing each hub in turn', async (search) => {
    if (closable.length === 0) return tell(search, 'Every hub is locked, or has a terminal pinned to it.');
    const layout = await layoutNow(search);
    const { keepLimits } = useHubSearch.getState();
    const closings = await search.ask((api) => api.closings(layout, closable, keepLimits, proxy(search.report)));
    search.update({ closings });
    await previewClosed(search, closings[0].hub);
  });
}

export function previewClosing(hub: number): Promise<void> {
  return runSearch('one-hub', 'Re-homing its terminals', (search) => previewClosed(search, hub));
}

async function previewClosed(search: Search, hub: number): Promise<void> {
  const layout = await layoutNow(search);
  await preview(search, `Close ${layout.network.hubs[hub].name}`, await search.ask((api) => api.close(layout, hub)));
}

function locateOptions({ baseline, scenario }: Study): LocateOptions {
  const { keepLimits, fromList, candidates } = useHubSearch.getState();
  return {
    locked: scenario.lockedHubs,
    pins: scenario.pins,
    candidates: fromList ? candidates : undefined,
    takenIds: [...allHubs(baseline, scenario), ...baseline.terminals].map(({ id }) => id),
    allowedOutside: keepLimits ? undefined : Infinity,
    seed: scenario.routing.seed,
  };
}

const bestHubs = (count: number): string => (count === 1 ? 'the best single hub' : `the best ${count} hubs`);

export function findBestHubs(count: number): Promise<void> {
  const { study } = currentResults();
  return runSearch('many-hubs', `Choosing ${formatCount(count, 'hub')}`, async (search) => {
    const { offer, present } = await search.ask((api) =>
      api.locate(study.network, count, locateOptions(study), proxy(search.report)),
    );
    await preview(search, `Use ${bestHubs(count)}`, await withNames(offer), present);
  });
}

export function chartHubCounts(around: number): Promise<void> {
  const { study } = currentResults();
  return runSearch('chart', 'Choosing hubs for each number', async (search) => {
    const report = (done: number, offer?: Offer): void => {
      const { running, chart = [] } = useHubSearch.getState();
      search.report(done);
      if (offer && running) search.update({ chart: [...chart, offer] });
    };
    search.update({ chart: undefined });
    search.update({
      chart: await search.ask((api) => api.chart(study.network, around, locateOptions(study), proxy(report))),
    });
  });
}

export function previewCharted(offer: Offer): Promise<void> {
  return runSearch('chart', 'Opening that network', async (search) =>
    preview(search, `Use ${bestHubs(offer.hubs.length)}`, await withNames(offer)),
  );
}
