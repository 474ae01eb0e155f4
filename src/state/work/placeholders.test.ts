import { strFromU8, strToU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { exportFile } from '../../io/export/exportFile';
import { readWorkspace } from '../../io/studio/workspaceSchema';
import { read, TERMINALS } from '../../testing/importing';
import { shownParameter } from '../../wording/parameters';
import { enterParameter, figuresNotGiven, placeholdersIn, setKeyFigures, suggestedFigures } from './placeholders';
import { Work } from './work';
import { activeScenario, importedWorkspace, isFreshSample, networkOf, newWorkspace } from './workspace';

const ALL = ['trailer_capacity', 'cost_per_mile', 'sort_cost', 'sort_hours', 'promise_hours'];

async function opened(files) {
  const imported = await read(files);
  const work = new Work();
  work.open(importedWorkspace(imported, imported.network));
  return work;
}

const own = (parameters = 'speed,50', hubs = 'id,latitude,longitude\nH,39,-86') =>
  opened({
    'terminals.csv': TERMINALS,
    'hubs.csv': hubs,
    'shipments.csv': 'origin,destination,packages\nA,B,40\nC,D,7',
    'parameters.csv': `name,value\n${parameters}`,
  });

async function exported(workspace, format) {
  const network = networkOf(workspace.baseline, activeScenario(workspace).scenario);
  const order = { format, network, synthetic: workspace.synthetic, placeholders: figuresNotGiven(workspace) };
  return new Uint8Array(await exportFile(order).arrayBuffer());
}

const names = (work) => work.workspace.scenarios.map(({ name }) => name);

it('takes a figure that a file gives as given, even at its default, and suggests round ones for the others', async () => {
  const work = await own(
    'distance_unit,kilometres\nfreight_unit,tonnes\nsort_hours,16',
    'id,latitude,longitude,sort_cost\nH,39,-86,3',
  );
  expect(placeholdersIn(work.workspace)).toEqual(['trailer_capacity', 'cost_per_mile', 'promise_hours']);
  const suggested = suggestedFigures(work.workspace);
  const shown = (name) => shownParameter(name, { ...work.workspace.baseline.parameters, ...suggested });
  expect(['trailer_capacity', 'cost_per_mile', 'sort_hours', 'promise_miles'].map(shown)).toEqual([
    '10',
    '0.6',
    '16',
    '800',
  ]);
  setKeyFigures(work, suggested);
  expect([names(work), placeholdersIn(work.workspace)]).toEqual([['Baseline'], []]);
  expect(work.workspace.baseline.parameters.trailer_capacity).toBe(10);
});

it('suggests nothing in place of a trailer size that was given as 1,000 pallets', async () => {
  const sizeFor = async (rows) => suggestedFigures((await own(rows)).workspace).trailer_capacity;
  expect([await sizeFor('freight_unit,pallets'), await sizeFor('freight_unit,pallets\ntrailer_capacity,1000')]).toEqual(
    [14, 1000],
  );
});

it('sets the first prices that are typed on the baseline, and makes a what-if of a later change', async () => {
  const work = await own();
  const typed = { trailer_capacity: 1000, trailers_per_truck: 1, cost_per_mile: 2.4, sort_cost: 0.25 };
  for (const [name, value] of Object.entries(typed)) enterParameter(work, name, value);
  expect([names(work), placeholdersIn(work.workspace)]).toEqual([['Baseline'], ['sort_hours', 'promise_hours']]);
  expect(work.workspace.baseline.parameters).toMatchObject(typed);

  enterParameter(work, 'cost_per_mile', 3);
  enterParameter(work, 'sort_hours', 6);
  expect(work.workspace.baseline.parameters).toMatchObject({ cost_per_mile: 2.4, sort_hours: 6 });
  expect(activeScenario(work.workspace).scenario.parameters).toEqual({ cost_per_mile: 3 });
  work.undo();
  expect(placeholdersIn(work.workspace)).toEqual(['sort_hours', 'promise_hours']);
});

it.each(['xlsx', 'zip'])('an export as %s opens with the same placeholders, and stays synthetic', async (format) => {
  const again = async (workspace) =>
    (await opened({ [`network.${format}`]: await exported(workspace, format) })).workspace;
  const work = await own();
  expect(placeholdersIn(await again(work.workspace))).toEqual(ALL);
  enterParameter(work, 'cost_per_mile', 1);
  expect(placeholdersIn(await again(work.workspace))).toEqual(ALL.toSpliced(1, 1));
  setKeyFigures(work, suggestedFigures(work.workspace));
  const confirmed = await again(work.workspace);
  expect([placeholdersIn(confirmed), confirmed.synthetic]).toEqual([[], false]);

  const sample = await again(newWorkspace(work.workspace.baseline, true));
  // The store drops a fresh sample, but must keep an import.
  expect([sample.synthetic, placeholdersIn(sample), isFreshSample(sample)]).toEqual([true, [], false]);
});

it('takes a placeholder that was typed over in an export as given', async () => {
  const files = unzipSync(await exported((await own()).workspace, 'zip'));
  const edited = strFromU8(files['parameters.csv']).replace(
    'cost_per_mile,1,placeholder',
    'cost_per_mile,2,placeholder',
  );
  const { workspace } = await opened({ ...files, 'parameters.csv': strToU8(edited) });
  expect(placeholdersIn(workspace)).toEqual(ALL.toSpliced(1, 1));
});

it('opens work that was saved without the record with the placeholders that it had', async () => {
  const { workspace } = await own('cost_per_mile,2');
  const earlier = (figuresConfirmed) =>
    readWorkspace('It', 2, { ...workspace, givenParameters: undefined, figuresConfirmed });
  expect([placeholdersIn(earlier(undefined)), placeholdersIn(earlier(true))]).toEqual([ALL.toSpliced(1, 1), []]);
});
