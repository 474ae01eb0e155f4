import { describe, expect, it, vi } from 'vitest';
import { nearestFirst, SWEEP_FACTORS } from '../engine/analysis/sweepOrder';
import { randomNetwork } from '../engine/testing/networks';
import { standInStudio } from '../testing/standInStudio';
import { newWorkspace } from './work/workspace';

const network = randomNetwork(3, { terminals: 8, hubs: 3 });
const until = (check) => vi.waitFor(check, { interval: 2, timeout: 20_000 });

/** A studio with the network open and its first plan finished. Later solves end when the test says so. */
async function opened() {
  const { studio, solves } = standInStudio({ byHand: true });
  const finishLatest = async (count) => {
    await until(() => expect(solves).toHaveLength(count));
    await solves.at(-1)!.finish();
  };
  const finished = () =>
    until(() =>
      expect(studio.results.current).toMatchObject({
        status: 'finished',
        service: { serviceLevel: expect.any(Number) },
      }),
    );
  studio.work.open(newWorkspace(network));
  await finishLatest(1);
  await finished();
  return { studio, solves, finishLatest, finished };
}

describe('the results shown', () => {
  it('go from the assignment through the instant plan to the finished one', async () => {
    const { studio, solves } = standInStudio({ byHand: true });
    studio.work.open(newWorkspace(network));
    expect(studio.results.current.status).toBe('assigning');
    await until(() => expect(solves).toHaveLength(1));
    expect(studio.results.current).toMatchObject({
      status: 'solving',
      loadPlan: studio.results.current.instant?.loadPlan,
    });
    expect(studio.headline.store.getState().provisional).toBe(true);
    await solves[0].finish();
    await until(() =>
      expect(studio.headline.store.getState()).toMatchObject({
        provisional: false,
        total: Math.round(studio.results.current.plan!.cost.total),
      }),
    );
  });

  it('call off the solve of an edit that is overtaken, and come from the cache after undo', async () => {
    const { studio, solves } = await opened();
    const { plan } = studio.results.current;
    studio.work.setParameter('sort_cost', 1);
    expect(studio.results.current.plan).toBeUndefined();
    await until(() => expect(solves).toHaveLength(2));
    expect(solves[1].request.previous).toBe(plan);
    studio.work.undo();
    expect(studio.results.current.plan).toBe(plan);
    await until(() => expect(solves[1].options.signal?.aborted).toBe(true));
    expect(solves).toHaveLength(2);
  });

  it('keep the plan when only the promise changes, and work out its service again', async () => {
    const { studio, solves, finished } = await opened();
    studio.work.setParameter('promise_hours', 0.1);
    await finished();
    expect(studio.results.current.service.serviceLevel).toBe(0);
    expect(solves).toHaveLength(1);
  });

  it('tell of a solver that fails, and solve again on request', async () => {
    const { studio, solves, finishLatest, finished } = await opened();
    studio.work.setParameter('sort_cost', 1);
    await until(() => expect(solves).toHaveLength(2));
    solves[1].fail();
    await until(() => expect(studio.results.current.status).toBe('failed'));
    const [notice] = studio.notices.store.getState();
    expect(notice.message).toBe('The load plan could not be finished: it crashed');
    notice.action!.run();
    await finishLatest(3);
    await finished();
    expect(studio.notices.store.getState()).toEqual([]);
  });

  it('open on choosing hubs where there are none', async () => {
    const { studio } = await opened();
    studio.work.open(newWorkspace({ ...network, hubs: [] }));
    expect([studio.view.store.getState().tab, studio.panels.getState().hubsPage]).toEqual(['hubs', 'many-hubs']);
  });
});

describe('a drag', () => {
  const [hub] = network.hubs;
  const north = (degrees) => ({ latitude: hub.latitude + degrees, longitude: hub.longitude });
  const ended = (studio) => until(() => expect(studio.drag.store.getState().drag).toBeUndefined());

  it('moves the headline, is no edit until the drop, and then is one step', async () => {
    const { studio } = await opened();
    const { total } = studio.headline.store.getState();
    for (const degrees of [1, 2, 3]) studio.drag.moveTo(hub.id, north(degrees));
    await until(() => expect(studio.drag.store.getState().drag?.frame?.position).toEqual(north(3)));
    await until(() => expect(studio.headline.store.getState().total).not.toBe(total));
    expect(studio.work.store.getState().past).toEqual([]);
    studio.drag.drop();
    await ended(studio);
    expect(studio.work.store.getState().past.map(({ label }) => label)).toEqual([`Move ${hub.name}`]);
    expect(studio.results.current.network.hubs[0]).toMatchObject(north(3));
    expect(studio.view.store.getState().selection).toEqual({ kind: 'hub', id: hub.id });
  });

  it('promises at the pointer the change in the instant total, keeps it through the drop, and then measures the days', async () => {
    const { studio, finishLatest } = await opened();
    const before = studio.results.current.instant!.total;
    studio.drag.moveTo(hub.id, north(3));
    await until(() => expect(studio.headline.store.getState().servicePoints).toBeDefined());
    const promised = studio.headline.store.getState().change!;
    expect(Math.abs(promised)).toBeGreaterThan(10);
    studio.drag.drop();
    await ended(studio);
    await until(() => expect(studio.results.current.instant).toBeDefined());
    expect(Math.abs(studio.results.current.instant!.total - before - promised)).toBeLessThanOrEqual(1);
    expect(studio.headline.store.getState()).toMatchObject({ change: promised, provisional: true, days: undefined });
    await finishLatest(2);
    await until(() =>
      expect(studio.headline.store.getState()).toMatchObject({ provisional: false, days: { count: 20 } }),
    );
  });

  it('mends the baseline’s plan, however many drops came before', async () => {
    const { studio, solves, finishLatest, finished } = await opened();
    const { plan } = studio.results.current;
    for (const degrees of [1, 2]) {
      studio.drag.moveTo(hub.id, north(degrees));
      studio.drag.drop();
      await finishLatest(1 + degrees);
      await finished();
    }
    expect(solves[2].request.previous).toBe(plan);
  });

  it('gives a hub that moves far its new town’s name, and no two hubs one name', async () => {
    const { studio } = await opened();
    const names = () => studio.results.current.network.hubs.map(({ name }) => name);
    await studio.hubs.move(hub.id, north(0.1));
    expect(names()).toEqual(['H1', 'H2', 'H3']);
    await studio.hubs.move(hub.id, north(3));
    await studio.hubs.move('H2', north(4));
    expect(names()).toEqual(['Somewhere', 'Somewhere 2', 'H3']);
    await studio.hubs.move(hub.id, north(0.2));
    expect(names()[0]).toBe('H1');
  });

  it.each([
    ['at sea', { latitude: -10, longitude: -30 }, false],
    ['out of view', north(2), true],
  ])('refuses a drop %s', async (where, position, isOutOfView) => {
    const { studio } = await opened();
    studio.drag.moveTo(hub.id, position, { isOutOfView });
    studio.drag.drop();
    await ended(studio);
    expect(studio.work.store.getState().past).toEqual([]);
    expect(studio.notices.store.getState()[0].message).toContain(where);
  });

  it('leaves nothing behind when it is cancelled, or overtaken by an edit', async () => {
    const { studio } = await opened();
    const headline = studio.headline.store.getState();
    studio.drag.moveTo(hub.id, north(2));
    await until(() => expect(studio.headline.store.getState()).not.toEqual(headline));
    studio.drag.cancel();
    expect(studio.headline.store.getState()).toEqual(headline);
    studio.drag.moveTo(hub.id, north(2));
    studio.work.setParameter('sort_cost', 1);
    expect(studio.drag.store.getState().drag).toBeUndefined();
    expect(studio.results.current.network.hubs).toEqual(network.hubs);
  });

  it('restores the very plan when the hub is dropped back where it was', async () => {
    const { studio } = await opened();
    const { plan } = studio.results.current;
    for (const degrees of [4, 0]) {
      studio.drag.moveTo(hub.id, north(degrees));
      studio.drag.drop();
      await ended(studio);
    }
    expect(studio.work.store.getState().past).toHaveLength(2);
    expect(studio.results.current.plan).toBe(plan);
  });
});

describe('the sweep', () => {
  const factorOf = ({ request }) => request.network.parameters.direct_load_factor;

  it('begins only when it is watched, and solves every factor once, the nearest first', async () => {
    const { studio, solves, finishLatest } = await opened();
    expect(studio.sweep.store.getState()).toMatchObject({ status: 'not-begun', solved: 1 });
    studio.sweep.watch();
    for (let count = 2; count <= SWEEP_FACTORS.length; count++) await finishLatest(count);
    await until(() => expect(studio.sweep.store.getState().status).toBe('complete'));
    expect(solves.map(factorOf)).toEqual(nearestFirst(SWEEP_FACTORS, 0.75));
  });

  it('stops at Cancel and after a fault, and goes on when it is started again', async () => {
    const { studio, solves } = await opened();
    studio.sweep.start();
    await until(() => expect(solves).toHaveLength(2));
    studio.sweep.cancel();
    await until(() => expect(solves[1].options.signal?.aborted).toBe(true));
    expect(studio.sweep.store.getState().status).toBe('cancelled');
    studio.sweep.start();
    await until(() => expect(solves).toHaveLength(3));
    solves[2].fail();
    await until(() => expect(studio.sweep.store.getState()).toMatchObject({ status: 'failed', fault: 'it crashed' }));
  });

  it('leaves the cores to a contour while that is priced', async () => {
    const { studio, solves } = await opened();
    studio.view.select({ kind: 'hub', id: network.hubs[0].id });
    studio.sweep.start();
    expect(studio.sweep.store.getState().status).toBe('waiting');
    studio.view.select(undefined);
    expect(studio.sweep.store.getState().status).toBe('running');
    await until(() => expect(solves).toHaveLength(2));
  });
});
