import { expect, it, vi } from 'vitest';
import { randomNetwork } from '../../engine/testing/networks';
import { standInStudio } from '../../testing/standInStudio';
import { newWorkspace } from '../work/workspace';
import { ContourJobs } from './contourJobs';

const until = (check) => vi.waitFor(check, { interval: 5, timeout: 25_000 });

it('gives each star the figure that the headline shows after a drop there, with no further solve', async () => {
  const sketch = randomNetwork(3, { terminals: 8, hubs: 2, largest: 400 });
  const network = { ...sketch, hubs: sketch.hubs.map((hub) => ({ ...hub, latitude: hub.latitude + 3 })) };
  const { studio, solves } = standInStudio({ contourPoints: 30 });
  const settled = async () => {
    await until(() => expect(studio.contour.store.getState()).toMatchObject({ isSettled: true, done: 1 }));
    return studio.contour.store.getState();
  };
  const headline = () => studio.headline.store.getState();
  studio.work.open(newWorkspace(network));
  await until(() => expect(studio.results.current.status).toBe('finished'));

  // The second hub's contour is in a what-if, and so is measured from the baseline.
  for (const { id } of network.hubs) {
    studio.view.select({ kind: 'hub', id });
    const [star] = (await settled()).stars;
    expect(star.change).toBeLessThan(headline().change ?? 0);
    const solved = solves.length;
    await studio.hubs.move(id, star.position);
    expect(headline().provisional).toBe(false);
    await until(() => expect(headline().days?.total).toBe(star.change));
    expect(solves).toHaveLength(solved);
  }

  const { closing } = await settled();
  await studio.hubs.close(network.hubs[1].id);
  expect(headline().provisional).toBe(false);
  await until(() => expect(headline().days?.total).toBe(closing));
}, 60_000);

it('keeps dear jobs back for a plan, and leaves a worker’s core to a drag', async () => {
  const begun = [];
  const jobs = new ContourJobs({ size: 3, run: (job) => job() });
  const ask = (name, dear, signal) => jobs.run(() => new Promise(() => begun.push(name)), dear, signal);
  const withdraw = new AbortController();
  jobs.giveWayTo('plan');
  const withdrawn = ask('withdrawn', true, withdraw.signal);
  for (const name of ['first', 'second', 'third']) void ask(name, true);
  void ask('cheap', false);
  expect(begun).toEqual(['cheap']);
  withdraw.abort();
  jobs.giveWayTo('drag');
  expect(begun).toEqual(['cheap', 'first']);
  jobs.giveWayTo('none');
  expect(begun).toEqual(['cheap', 'first', 'second']);
  await expect(withdrawn).rejects.toThrow('aborted');
});
