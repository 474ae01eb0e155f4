import { expect, test, vi } from 'vitest';
import { sketchNetwork, withTermTable } from '../../engine/testing/networks';
import { standInStudio } from '../../testing/standInStudio';
import { newWorkspace } from '../work/workspace';

function opened(network, options) {
  const { studio } = standInStudio(options);
  studio.work.open(newWorkspace(network));
  return { studio, found: () => studio.searches.store.getState() };
}

/** 300 packages go from `a` to `b` by way of `near`; `far` is idle, and dearer. */
const twoHubs = (near, far, hubOfB = 'near') =>
  sketchNetwork({
    terminals: [
      { id: 'a', currentHub: 'near' },
      { id: 'b', currentHub: hubOfB },
    ],
    hubs: [
      { id: 'near', latitude: 38.5, ...near },
      { id: 'far', latitude: 40, ...far },
    ],
    shipments: [['a', 'b', 300]],
  });

test.each([
  ['within', 40],
  ['outside', 46],
])('a re-assignment that makes the network run is offered at its cost, %s the time limits', async (_, latitude) => {
  const { studio, found } = opened(twoHubs({ sortCapacity: 100 }, { latitude }));
  await studio.hubSearch.findAssignment();
  const { finding } = found();
  expect(finding).toMatchObject({ canApply: true, overCapacity: [] });
  expect(finding.warning).toMatch(/^It makes the network run.* It costs more/);
  expect(finding.change.days.total).toBeGreaterThan(0);
});

test('where nothing fits, the search says so', async () => {
  const { studio, found } = opened(twoHubs({ sortCapacity: 100 }, { sortCapacity: 200 }));
  await studio.hubSearch.findAssignment();
  expect(found().finding.warning).toMatch(/^It cuts .* from 200 packages to 100 packages\. No assignment was found/);
  studio.preview.apply();
  await studio.hubSearch.findAssignment();
  expect(found().message.text).toMatch(/^No assignment was found that keeps every hub within its capacity/);
});

test('a network that closed lanes have stopped can be re-assigned', async () => {
  const { studio, found } = opened(withTermTable(twoHubs({}, {}, 'far'), { 'near>far': { closed: true } }));
  await vi.waitFor(() => expect(studio.results.current.status).toBe('blocked'), { timeout: 20_000 });
  await studio.hubSearch.findAssignment();
  expect(found().finding).toMatchObject({ canApply: true, warning: expect.stringMatching(/makes the network run/) });
  studio.preview.apply();
  await vi.waitFor(() => expect(studio.results.current.status).toBe('finished'), { timeout: 20_000 });
});

test('a point of the chart is what "Find the best" gives for that number', async () => {
  const { studio, found } = opened(twoHubs());
  await studio.hubSearch.findBestHubs(1);
  const { total, preview } = found().finding;
  await studio.hubSearch.chartHubCounts(1);
  expect(found().chart.map(({ offer }) => offer.hubs.length)).toEqual([1, 2, 3, 4]);
  expect(found().chart[0]).toMatchObject({ total, offer: { assignment: preview.assignment } });
});

const farFromItsHub = sketchNetwork({
  terminals: [
    { id: 'a', currentHub: 'K' },
    { id: 'b', longitude: -89, currentHub: 'K' },
  ],
  hubs: [{ id: 'K', latitude: 42 }],
  shipments: [
    ['a', 'b', 250],
    ['b', 'a', 60],
  ],
});

test('a new hub that saves by replacing one is offered, with a pointer to moving that one', async () => {
  const { studio, found } = opened(farFromItsHub, { contourPoints: 30 });
  await studio.hubSearch.findNextHub();
  expect(found().finding).toMatchObject({
    canApply: true,
    caveats: ['It takes all the terminals of K, so consider moving that hub instead.'],
  });
});

test('"Best to move" offers the best of the stars, near or far, and surveys each hub that promises enough', async () => {
  const hubs = ['A', 'B', 'C', 'D', 'E'].map((id, index) => ({ id, latitude: 42 + index }));
  const terminals = farFromItsHub.terminals.map((terminal) => ({ ...terminal, currentHub: 'A' }));
  const { studio, found } = opened(sketchNetwork({ terminals, hubs, shipments: [['a', 'b', 250]] }));
  const star = (mean) => ({ position: { latitude: 38, longitude: -90 }, days: { mean }, replaces: [] });
  const stars = { A: { best: star(-100) }, B: {}, C: {}, D: { best: star(-150), nearby: star(-20) } };
  const promises = { A: -120, B: -110, C: -100, D: -90, E: -10 };
  const { contours } = studio.hubSearch;
  vi.spyOn(contours, 'byPromise').mockResolvedValue(
    Object.entries(promises).map(([hubId, promise]) => ({ hubId, promise })),
  );
  const surveys = vi.spyOn(contours, 'stars').mockImplementation((_, hubId) => ({ request: async () => stars[hubId] }));
  await studio.hubSearch.findBestMove();
  expect(surveys.mock.calls.map(([, hubId]) => hubId)).toEqual(['A', 'B', 'C', 'D']);
  expect(found().finding.preview.title).toMatch(/^Move D/);
  expect(found().finding.caveats[0]).toMatch(/in effect it closes, and another opens/);
});
