// What a planner's edits do to the headline. The browser tests of the same flows add the controls and the words.
import { expect, test, vi } from 'vitest';
import { sharedNetwork } from '../../testing/sharedData';
import { standInStudio } from '../../testing/standInStudio';
import { adoptAsBaseline } from '../work/scenarioList';
import { newWorkspace } from '../work/workspace';
import { lockHubs, placeTerminal, reassign } from './assignmentEdits';
import { NO_TERMS, setLaneTerms } from './termEdits';

const tiny = await sharedNetwork('tiny');
const site = (town) => [...tiny.hubs, ...tiny.terminals].find(({ name }) => name.startsWith(town));
const [chicago, fortWorth, houston] = ['Chicago', 'Fort Worth', 'Houston'].map(site);
const JACKSON = { latitude: 35.61, longitude: -88.81 };
const until = (check) => vi.waitFor(check, { interval: 2, timeout: 20_000 });

async function opened() {
  const { studio } = standInStudio();
  const headline = async () => {
    await until(() => expect(studio.baseline.store.getState().areDaysPriced).toBe(true));
    await until(() => expect(studio.results.current.status).toBe('finished'));
    return studio.headline.store.getState();
  };
  studio.work.open(newWorkspace(tiny));
  const { total: before } = await headline();
  return { studio, headline, before, found: () => studio.searches.store.getState() };
}

test('a closing that does not save is not offered, but can be made, and reopening restores the total', async () => {
  const { studio, headline, before, found } = await opened();
  await studio.hubSearch.findClosings();
  expect(found().closings).toHaveLength(3);
  expect(found().finding?.canApply).toBeFalsy();
  await studio.hubs.close(chicago.id);
  expect((await headline()).total).not.toBe(before);
  await studio.hubs.reopen(chicago.id);
  expect(await headline()).toMatchObject({ total: before, isBaseline: true });
});

test('the best hubs include a locked one, and give the promised total and change once they are applied', async () => {
  const { studio, headline, found } = await opened();
  await studio.hubs.add(JACKSON, 'Jackson, TN');
  await headline();
  lockHubs(studio, studio.results.current.network.hubs.slice(-1), true);
  await studio.hubSearch.findBestHubs(3);
  const { total, change } = found().finding;
  studio.preview.apply();
  expect(await headline()).toMatchObject({ total, change: change.days.total });
  expect(studio.results.current.network.hubs).toHaveLength(3);
  expect(studio.results.current.network.hubs).toContainEqual(expect.objectContaining(JACKSON));
});

test('a terminal that is moved by hand stays through a re-assignment only if it is pinned', async () => {
  const { studio, headline } = await opened();
  const terminal = tiny.terminals.indexOf(houston);
  const [near, far] = [fortWorth, chicago].map((hub) => tiny.hubs.indexOf(hub));
  for (const [pinned, hub] of [
    [false, near],
    [true, far],
  ]) {
    placeTerminal(studio, terminal, { outbound: far, inbound: far }, pinned);
    reassign(studio, 'nearest');
    await headline();
    expect(studio.results.current.assignment.outbound[terminal]).toBe(hub);
  }
});

test('a closed shuttle sends its terminal to another hub, a cheap lane saves, and neither outlasts its term', async () => {
  const { studio, headline, before } = await opened();
  setLaneTerms(studio, houston, fortWorth, { closed: true });
  expect((await headline()).total).toBeGreaterThan(before);
  expect(tiny.hubs[studio.results.current.assignment.outbound[tiny.terminals.indexOf(houston)]]).not.toBe(fortWorth);
  studio.work.undo();
  setLaneTerms(studio, fortWorth, chicago, { truckCost: 10 });
  expect((await headline()).total).toBeLessThan(before);
  setLaneTerms(studio, fortWorth, chicago, NO_TERMS);
  expect((await headline()).total).toBe(before);
});

test('a closed lane that freight needs leaves the last total standing, until it is reopened', async () => {
  const { studio, headline, before } = await opened();
  setLaneTerms(studio, chicago, fortWorth, { closed: true }, true);
  await until(() => expect(studio.results.current.status).toBe('blocked'));
  expect(studio.headline.store.getState().total).toBe(before);
  setLaneTerms(studio, chicago, fortWorth, { closed: false }, true);
  expect((await headline()).total).toBe(before);
});

test('a what-if that is made the baseline keeps its total', async () => {
  const { studio, headline, before } = await opened();
  await studio.hubs.move(chicago.id, JACKSON);
  const { total } = await headline();
  expect(total).not.toBe(before);
  adoptAsBaseline(studio.work);
  expect(await headline()).toMatchObject({ total, isBaseline: true });
});
