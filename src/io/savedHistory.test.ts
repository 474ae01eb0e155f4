import { expect, test } from 'vitest';
import { withDayChoice } from '../engine/network/history';
import { applyScenario } from '../engine/scenario/applyScenario';
import { NO_EDITS } from '../engine/scenario/scenario';
import { read } from '../testing/importing';
import { exportFile } from './export/exportFile';
import { writeStudioFile } from './studio/studioFile';

const { network } = await read({
  'terminals.csv': 'id,lat,lon,fixed_cost\nA,33.75,-84.39,500\nB,42.36,-71.06,',
  'shipments.csv': 'origin,destination,packages,date\nA,B,4,2025-03-03\nB,A,90,2025-03-04\nA,B,8,2025-03-10',
});
const baseline = withDayChoice(network, { planningDay: 'peak', leftOut: ['2025-03-04'] });
const reopened = async (name, blob) => (await read({ [name]: new Uint8Array(await blob.arrayBuffer()) })).network;

test.each(['zip', 'xlsx'])('the history and the choice of days survive an export as %s', async (format) => {
  const order = { format, network: applyScenario(baseline, NO_EDITS), history: baseline.history };
  expect(await reopened(`network.${format}`, exportFile(order))).toEqual(baseline);
});

test("an exported history has the scenario's edits", async () => {
  const order = {
    format: 'zip',
    network: applyScenario(baseline, { ...NO_EDITS, freightScale: 2 }),
    history: baseline.history,
  };
  const { history } = await reopened('network.zip', exportFile(order));
  expect(history.days.map(({ packages }) => packages)).toEqual([8, 180, 16]);
});

test('the history is saved with the work, and checked when it is opened', async () => {
  const scenarios = [{ id: 'baseline', name: 'Baseline', scenario: NO_EDITS }];
  const saved = async (given) =>
    reopened(
      'work.linehaul',
      await writeStudioFile({ workspace: { baseline: given, synthetic: false, scenarios, activeId: 'baseline' } }),
    );
  expect(await saved(baseline)).toEqual(baseline);
  await expect(saved({ ...baseline, history: { ...baseline.history, planningDay: 'sunday' } })).rejects.toThrow(
    'damaged',
  );
});
