// Has LibreOffice save the studio's workbook again, as .xlsx and as CSV, and reads the same network back from each.
// Then has it open a deck, and looks for every figure of its texts and tables on the right slide.
import { exportFile } from '../src/io/export/exportFile';
import { importNetwork } from '../src/io/importNetwork';
import { sharedNetwork } from '../src/testing/sharedData';
import { standInStudio } from '../src/testing/standInStudio';
import { describeReport } from '../src/report/describeReport';
import { dailyTotal } from '../src/report/findings';
import { gatherFacts } from '../src/report/gatherFacts';
import { writeSlides } from '../src/report/slides/writeSlides';
import { newWorkspace } from '../src/state/work/workspace';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** With what a spreadsheet is apt to change: leading zeros, a formula's sign, accents, times of day and dates. */
const TABLES = {
  terminals: `id,name,latitude,longitude,current_hub,cut_time,due_time
007,"Atlanta, GA",33.749,-84.38798,H1,21:30,07:00
1E3,=Boston,42.35843,-71.05977,H2,,
MTL,Montréal,45.50884,-73.58781,H2,19:00,`,
  hubs: 'id,latitude,longitude,sort_capacity,sort_cost\nH1,36.16589,-86.78444,25000,0.125\nH2,40.2737,-76.88442,,',
  shipments: `origin,destination,packages,date
007,1E3,1234,2026-03-02\n1E3,MTL,7,2026-03-02\n007,1E3,900,2026-03-03\nMTL,007,15,2026-03-04`,
  distances: 'from,to,miles\n007,H1,248.5\nH1,H2,721',
  lane_terms: 'from,to,truck_cost,hours,closed\nH1,H2,1850.5,13.25,\n007,H2,,,true',
  promises: 'origin,destination,hours,days\n007,1E3,,2\nMTL,007,60,',
  load_plan: 'at,destination,next,via,locked\n007,1E3,H1,,true\nH1,1E3,1E3,H2,',
  actuals: 'from,to,trucks,cost\n007,H1,1.25,612.5',
  parameters: 'name,value\ncost_per_mile,2.45\ncut_time,20:15\ndual_assignment,true\ndays_left_out,2026-03-04',
};

/** By the options of its CSV filter: commas, quotation marks, UTF-8, cells as they are shown, and a file for each sheet. */
const FORMATS = {
  xlsx: 'xlsx',
  csv: 'csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,true,false,false,-1',
};

const folder = mkdtempSync(join(tmpdir(), 'linehaul-libreoffice-'));

/** Gives the folder of what LibreOffice makes of the file. */
function converted(name: string, bytes: Uint8Array, filter: string): string {
  const [file, saved] = [join(folder, name), mkdtempSync(join(folder, 'saved-'))];
  writeFileSync(file, bytes);
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  execFileSync('soffice', [profile, '--headless', '--convert-to', filter, '--outdir', saved, file]);
  return saved;
}

async function checkWorkbook(): Promise<void> {
  const { network } = await importNetwork(
    Object.entries(TABLES).map(([name, text]) => ({ name: `${name}.csv`, bytes: Buffer.from(text) })),
  );
  const workbook = await exportFile({ format: 'xlsx', network, history: network.history }).bytes();
  for (const [name, filter] of Object.entries(FORMATS)) {
    const saved = converted('network.xlsx', workbook, filter);
    const again = await importNetwork(
      readdirSync(saved).map((file) => ({ name: file, bytes: readFileSync(join(saved, file)) })),
    );
    assert.deepEqual(again.network, network);
    assert.deepEqual(again.offers, []);
    console.log(`Saved by LibreOffice as ${name}, the workbook gives the same network.`);
  }
}

/** On closing a hub. Its maps need a browser, and are left out. */
async function checkDeck(): Promise<void> {
  const { studio } = standInStudio();
  studio.work.open(newWorkspace(await sharedNetwork('small'), true));
  await studio.hubs.close(studio.results.current.network.hubs[0].id);
  const { workspace } = studio.work;
  const [against, scenario] = workspace.scenarios;
  const order = { workspace, scenario, against, parts: { contour: false, sweep: false, scenarios: true } };
  const facts = await gatherFacts(studio, order, { signal: new AbortController().signal, onProgress() {} });
  const report = describeReport(facts);
  const pages = report.pages.map((page) => ({
    ...page,
    elements: page.elements.filter((element) => element.kind !== 'map'),
  }));
  const deck = await writeSlides({ ...report, pages }, facts.side.network.parameters);
  const opened = readFileSync(join(converted('deck.pptx', deck, 'fodp'), 'deck.fodp'), 'utf8');
  const shown = opened
    .split('<draw:page ')
    .slice(1)
    .map((page) => page.replace(/<[^>]*>/g, ''));
  assert.equal(shown.length, pages.length);
  let count = 0;
  pages.forEach(({ elements }, index) => {
    const texts = elements.flatMap((element) =>
      element.kind === 'text'
        ? element.lines
        : element.kind === 'table'
          ? element.rows.flatMap(({ cells }) => cells.map(({ text }) => text))
          : [],
    );
    const figures = texts.flatMap((text) => text.match(/[−+$]*\d[\d,.]*\d%?/g) ?? []);
    assert.deepEqual(
      figures.filter((figure) => !shown[index].includes(figure)),
      [],
    );
    count += figures.length;
  });
  assert.ok(shown[1].includes(facts.format.money(dailyTotal(facts.side))));
  console.log(`LibreOffice opens the deck's ${pages.length} slides, with all ${count} of their figures.`);
}

try {
  await checkWorkbook();
  await checkDeck();
} finally {
  rmSync(folder, { recursive: true, maxRetries: 5 });
}
// The studio's stand-in workers would keep the process open.
process.exit();
