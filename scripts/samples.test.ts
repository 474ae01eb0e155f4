import { expect, test } from 'vitest';
import { fingerprint } from '../src/engine/fingerprint';
import { NO_EDITS } from '../src/engine/scenario/scenario';
import { readNetwork } from '../src/cli/readNetwork';
import { openWithPlans } from '../src/state/saving/finishedPlans';
import { unpackSample } from '../src/state/work/samples';
import { networkOf } from '../src/state/work/workspace';
import { standInStudio } from '../src/testing/standInStudio';
import { packSample } from './samples';

const throughJson = async (name: string, withPlan: boolean) =>
  unpackSample(JSON.parse(JSON.stringify(await packSample(`public/samples/${name}`, withPlan))));

test('a packed sample holds all that its files do: history, cube, load plan, promises and actuals', async () => {
  const { network, history } = await readNetwork(['public/samples/regional']);
  const { baseline } = (await throughJson('regional', false)).workspace;
  expect([history, network.shipments.cube, network.loadPlan, network.promises, network.actuals]).not.toContain(
    undefined,
  );
  expect(fingerprint(baseline.history)).toBe(fingerprint(history));
  const unpacked = networkOf(baseline, NO_EDITS);
  const parts = Object.keys(network);
  expect(parts.filter((part) => fingerprint(unpacked[part]) !== fingerprint(network[part]))).toEqual([]);
});

test('a sample that is packed with its plan opens finished, with no solve', async () => {
  const { workspace, plans } = await throughJson('tiny', true);
  const { studio, solves } = standInStudio({ byHand: true });
  openWithPlans(studio.plans, workspace, plans, () => studio.work.open(workspace));
  expect(studio.results.current.status).toBe('finished');
  expect(studio.results.current.plan!.settings).toEqual(NO_EDITS.routing);
  await expect.poll(() => studio.results.current.service).toBeDefined();
  expect(solves).toEqual([]);
});
