import { expect, test, vi } from 'vitest';
import { withAssignment } from '../../engine/scenario/edits';
import { sketchNetwork } from '../../engine/testing/networks';
import { readWorkspace } from '../../io/studio/workspaceSchema';
import { measuredComparison } from '../../report/comparison';
import { standInStudio } from '../../testing/standInStudio';
import { sideOf } from '../results/sides';
import { studyOf } from '../work/study';
import { newWorkspace } from '../work/workspace';
import { measureOffer } from './finding';

// One truck runs from a to its hub, and on to b next door: the nearer the hub, the cheaper.
const hub = (id, latitude, more = {}) => ({
  id,
  name: id,
  latitude,
  longitude: -90,
  timezone: 'America/Chicago',
  ...more,
});
const [far, near, farther] = [hub('far', 41), hub('near', 39), hub('farther', 42)];
const network = sketchNetwork({
  terminals: ['a', 'b'].map((id) => ({ id, currentHub: 'far' })),
  hubs: [far, near, farther],
  shipments: [['a', 'b', 100]],
});
const allOn = (index) => ({ outbound: Int32Array.of(index, index), inbound: Int32Array.of(index, index) });
const movedNear = { hubs: [far, hub('near', 38.5), farther], assignment: allOn(1) };

function opened(opening = network) {
  const { studio } = standInStudio();
  studio.work.open(newWorkspace(opening));
  const measure = (offer, terms = {}) =>
    measureOffer(studio.queries, studio.results.current.study, {
      title: 'Change',
      offer,
      review: { outside: 0, idleHubs: 0, caveats: [] },
      keepLimits: true,
      ...terms,
    });
  const apply = ({ preview }) => {
    studio.preview.show(preview);
    studio.preview.apply();
  };
  /** As Compare and the deck would have it after a reload. */
  const savedSplit = async () => {
    const saved = readWorkspace('Work', 1, structuredClone(studio.work.workspace));
    const [before, after] = await Promise.all(
      saved.scenarios.map(async ({ name, scenario }) => {
        const study = studyOf(saved.baseline, scenario);
        return sideOf(studio.queries, name, study, await studio.queries.plan(study).request());
      }),
    );
    return (await measuredComparison(studio.queries, before, after)).split;
  };
  return { studio, measure, apply, savedSplit };
}

test('the figure offered is the one that the headline gives after Apply, and its split adds up to it', async () => {
  const { studio, measure, apply, savedSplit } = opened();
  const finding = await measure(movedNear, { reassigned: allOn(1) });
  const { earlier, reassignment, hubs } = finding.preview.split;
  expect(finding.canApply).toBe(true);
  // Two trips, each shorter by two degrees of 83 road miles, and then by half a degree.
  expect([earlier, reassignment / 2 / 83, hubs / 2 / 83].map((part) => +part.toFixed(1))).toEqual([0, -2, -0.5]);
  expect(reassignment + hubs).toBe(finding.change.days.total);
  apply(finding);
  await vi.waitFor(
    () =>
      expect(studio.headline.store.getState()).toMatchObject({
        total: finding.total,
        change: finding.change.days.total,
        days: finding.change.days,
      }),
    { timeout: 20_000 },
  );
  expect(await savedSplit()).toEqual(finding.preview.split);
  studio.work.setParameter('cost_per_mile', 2);
  expect(await savedSplit()).toBeUndefined();
});

test('a second search adds to the split of the first, keeps moves by hand apart, and leaves a price out', async () => {
  const { studio, measure, apply } = opened();
  studio.work.setParameter('sort_cost', 1.25);
  studio.work.edit('By hand', (scenario) => withAssignment(scenario, network, allOn(2)));
  const first = await measure({ hubs: network.hubs, assignment: allOn(1) }, { reassigned: allOn(1) });
  expect(first.preview.split).toMatchObject({ hubs: 0, earlier: 166 });
  expect(first.change.days.parts.sorting).toBe(0);
  apply(first);
  const { preview, change } = await measure(movedNear);
  const { earlier, reassignment } = first.preview.split;
  expect(preview.split).toMatchObject({ earlier, reassignment, hubs: change.days.total - first.change.days.total });
});

test('what beats the baseline but not the screen is not offered', async () => {
  const { measure, apply } = opened();
  apply(await measure(movedNear));
  const finding = await measure({ hubs: network.hubs, assignment: allOn(1) });
  expect(finding.change.days.total).toBeLessThan(0);
  expect(finding).toMatchObject({ canApply: false, warning: expect.stringMatching(/costs more.*nothing to apply/) });
});

test('a number of hubs that was asked for is offered at its cost', async () => {
  const finding = await opened().measure({ hubs: [farther], assignment: allOn(0) }, { isAskedFor: true });
  expect(finding).toMatchObject({ canApply: true, warning: 'It costs more than the network on the screen.' });
});

test('a saving is not offered if its finished plan overfills a hub', async () => {
  const finding = await opened().measure({ hubs: [far, { ...near, sortCapacity: 99 }, farther], assignment: allOn(1) });
  expect(finding).toMatchObject({ canApply: false, overCapacity: [{ name: 'near', sorted: 100 }] });
});

test('a network with no hubs has no change to show, and can always apply', async () => {
  const finding = await opened({ ...network, hubs: [] }).measure({ hubs: [farther], assignment: allOn(0) });
  expect(finding).toMatchObject({ canApply: true, change: undefined, total: expect.any(Number) });
});
