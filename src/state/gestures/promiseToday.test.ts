import { expect, test, vi } from 'vitest';
import { sharedNetwork } from '../../testing/sharedData';
import { standInStudio } from '../../testing/standInStudio';
import { newWorkspace } from '../work/workspace';
import { promiseToday } from './promiseToday';

test('once today’s days are promised, all is on time until the sorts get slower', async () => {
  const { studio } = standInStudio();
  const headline = async () => {
    await vi.waitFor(() => expect(studio.results.current.service).toBeDefined(), 30_000);
    return studio.headline.store.getState();
  };
  studio.work.open(newWorkspace(await sharedNetwork('tiny')));
  const before = await headline();
  expect(before.serviceLevel).toBeLessThan(1);
  await promiseToday(studio);
  expect(await headline()).toMatchObject({
    isBaseline: true,
    serviceLevel: 1,
    total: before.total,
    dayShares: before.dayShares,
  });

  studio.work.setParameter('sort_hours', 30);
  const slower = await headline();
  expect(slower.serviceLevel).toBeLessThan(1);
  await vi.waitFor(() => expect(studio.headline.store.getState().dayPoints.at(-1)).toBeGreaterThan(0), 30_000);
  studio.work.undo();
  studio.work.undo();
  expect((await headline()).serviceLevel).toBe(before.serviceLevel);
});
