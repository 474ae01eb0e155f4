import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { serviceDetail } from '../engine/analysis/service';
import { routeEmpties } from '../engine/empties/routeEmpties';
import { buildModel, fixedCost } from '../engine/network/model';
import { siteIds, type Network } from '../engine/network/network';
import type { DirectLoadFactor } from '../engine/network/parameters';
import { dayTotal } from '../engine/pricing/days';
import { instantPlan } from '../engine/routing/instant';
import { assignScenario } from '../engine/scenario/assignScenario';
import { NO_EDITS, type Scenario } from '../engine/scenario/scenario';
import { randomNetwork, sketchNetwork } from '../engine/testing/networks';
import { keyedTotal, type Side } from '../state/results/sides';
import { describeChanges } from '../state/work/changes';
import { studyOf } from '../state/work/study';
import { officeFaults } from '../testing/officeFaults';
import { formatFor } from '../wording/numbers';
import { bridgeChart } from './bridgeChart';
import { compare } from './comparison';
import { describeReport } from './describeReport';
import {
  bridgeFinding,
  capacityWarning,
  comparisonFinding,
  daysFinding,
  decision,
  idleCaveat,
  unlikeWarning,
} from './findings';
import type { Facts } from './gatherFacts';
import { bridgeRows, comparisonFigures } from './keyFigures';
import { textWidth } from './page/fitText';
import { CELL_PADDING, LINE_HEIGHT, type Box, type DrawnReport, type Report } from './page/page';
import { businessCaseOf, paybackFinding } from './payback';
import { summarySlide } from './pages/summary';
import { scenarioRows } from './scenarioRows';
import { writeSlides } from './slides/writeSlides';
import { fileNameOf } from './titles';

async function sideOf(name: string, baseline: Network, scenario: Scenario, factor?: DirectLoadFactor): Promise<Side> {
  const study = studyOf(baseline, scenario, factor);
  const { network } = study;
  const model = buildModel(network);
  const loadPlan = instantPlan(model, assignScenario(model, scenario));
  const { lanes, cost: empties } = await routeEmpties(model, loadPlan.lanes, { empties: 'balanced', effort: 'quick' });
  const { late, packages } = serviceDetail(model, loadPlan);
  const plan = {
    parameters: network.parameters,
    settings: scenario.routing,
    siteIds: siteIds(network),
    loadPlan,
    lanes,
    cost: { ...loadPlan.cost, network: 0, empties, total: loadPlan.cost.loaded + empties, fixed: fixedCost(network) },
    report: { pairs: [], workerSeconds: [], faults: [], cancelled: false, seconds: { routing: 0, empties: 0 } },
  };
  return {
    name,
    study,
    network,
    plan,
    serviceLevel: 1 - late / (packages || 1),
    dayTotals: [0, 1, 2].map((day) => dayTotal(model, loadPlan.assignment, day)),
  };
}

/** Of the last scenario, compared with the first where there are two. */
async function factsOf(baseline: Network, named: Record<string, Scenario>): Promise<Facts> {
  const scenarios = Object.entries(named).map(([name, scenario]) => ({ id: name, name, scenario }));
  const sidesAt = (factor?: DirectLoadFactor) =>
    Promise.all(scenarios.map(({ name, scenario }) => sideOf(name, baseline, scenario, factor)));
  const [sides, ...swept] = await Promise.all([undefined, 0.4, 0.75, 'none' as const].map(sidesAt));
  const workspace = { baseline, synthetic: true, scenarios, activeId: '' };
  const side = sides.at(-1)!;
  const contour = {
    levels: [-4, -3, -2, -1, 0, 1, 2, 3, 4].map((level) => level * 1250),
    regions: [],
    idle: [],
    outside: [],
    isComplete: true,
  };
  return {
    workspace,
    format: formatFor(baseline.parameters),
    date: new Date(2030, 0, 15),
    side,
    sides,
    comparison: sides.length > 1 ? compare(sides[0], side) : undefined,
    changes: describeChanges(sides[0].study, side.study, () => undefined),
    services: sides.map(({ network, plan }) => serviceDetail(buildModel(network), plan.loadPlan)),
    sweeps: sides.map((_, index) => swept.map((atFactor) => atFactor[index].plan)),
    atFactors: swept.toReversed().map((atFactor) => atFactor.at(-1)!),
    contour: { subject: {}, contour, stars: [], on: side },
    scenarios: sides.length > 1 ? scenarioRows(workspace, sides) : [],
  };
}

test('the summary splits a saving that a search left, and says nothing of it once it is out of date', async () => {
  const baseline = randomNetwork(3, { terminals: 6, hubs: 2 });
  const after = { ...NO_EDITS, method: 'nearest', closedHubs: ['H2'] } as const;
  const [from, to] = (await factsOf(baseline, { before: NO_EDITS, after })).sides.map(keyedTotal);
  const split = { from: from.key, to: to.key, earlier: 0, reassignment: -7, hubs: to.total - from.total + 7 };
  const summaryWith = async (edits) =>
    JSON.stringify(summarySlide(await factsOf(baseline, { before: NO_EDITS, after: { ...after, split, ...edits } })));
  expect(await summaryWith({})).toMatch(/terminals.*−\$7\b/);
  expect(await summaryWith({ freightScale: 2 })).not.toMatch(/assigning/);
});

describe('a comparison worked out on paper', () => {
  // 100 packages each way through one hub: $400 for four trucks of 100 miles, $50 of sorting, and $75 for an idle hub.
  const paper = sketchNetwork({
    terminals: [
      { id: 'A', currentHub: 'K' },
      { id: 'B', currentHub: 'K' },
    ],
    hubs: [
      { id: 'K', name: 'Memphis, TN' },
      { id: 'L', name: 'Tulsa, OK', fixedCost: 75 },
    ],
    shipments: [
      ['A', 'B', 100],
      ['B', 'A', 100],
    ],
    otherMiles: 100,
  });
  const compared = async (edits: Partial<Scenario>) =>
    compare(await sideOf('Today', paper, NO_EDITS), await sideOf('Plan B', paper, { ...NO_EDITS, ...edits }));
  const format = formatFor(paper.parameters);

  test('names the one change, and what it saves', async () => {
    const comparison = await compared({ closedHubs: ['L'] });
    expect(comparisonFinding(comparison, format)).toBe(
      'Closing the Tulsa hub saves $22.5K a year (14.3%), with service unchanged',
    );
    expect(unlikeWarning(comparison)).toBeUndefined();
  });

  test('does not credit a hub with what a price did, and bridges the two totals', async () => {
    const comparison = await compared({ closedHubs: ['L'], parameters: { cost_per_mile: 1.5 } });
    expect(comparisonFinding(comparison, format)).toBe(
      '“Plan B” costs $37.5K a year more (23.8%), with service unchanged',
    );
    expect(bridgeFinding(comparison, format)).toBe(
      'Cost rises by $125 a day, led by $200 more on shuttles, against $75 less on fixed cost',
    );
    expect(
      bridgeRows(comparison, format)
        .filter(({ daily }) => daily !== 0)
        .map(({ name, amount }) => [name, amount]),
    ).toEqual([
      ['Today', '$525'],
      ['Shuttles', '+$200'],
      ['Fixed cost', '−$75'],
      ['Plan B', '$650'],
      ['Change', '+$125'],
    ]);
    const { series, axis, captions } = bridgeChart(comparison.bridge, ['Today', 'Plan B'], format);
    expect(series[0].bases).toEqual([0, 525, 525, 725, 725, 725, 725, 0]);
    expect(captions).toEqual(['$525', '$0', '+$200', '$0', '$0', '$0', '−$75', '$650']);
    expect(axis).toMatchObject({ range: [500, 750], title: 'Cost a day; the axis starts at $500' });
  });

  test('names a hub that is over its capacity, and one that serves nobody', async () => {
    const { after } = await compared({ hubs: [{ ...paper.hubs[0], sortCapacity: 199 }] });
    expect(capacityWarning(after)).toBe('This plan has Memphis at 101% of its capacity, and cannot run as it stands.');
    expect(idleCaveat(after)).toBe('Tulsa serves no terminal.');
  });

  test('puts forward only a clear saving, and says how soon it pays back', async () => {
    const { before, after } = await compared({ closedHubs: ['L'] });
    const priced = {
      ...after,
      network: { ...after.network, parameters: { ...after.network.parameters, hub_closing_cost: 11_250 } },
    };
    // Savings of 70, 75 and 80 a day: 22,500 a year, give or take 4.303 × 5 / √3 a day.
    const saving = compare({ ...before, dayTotals: [500, 500, 500] }, { ...priced, dayTotals: [430, 425, 420] });
    expect(decision(saving)).toBe('Close the Tulsa hub');
    expect(paybackFinding(businessCaseOf(saving)!, saving, format)).toBe(
      'A one-off cost of $11.3K is paid back in 6 months (5 months to 7 months, within the margin)',
    );
    const unclear = compare({ ...before, dayTotals: [500, 500, 500] }, { ...priced, dayTotals: [430, 525, 520] });
    expect(decision(unclear)).toBe('Keep to “Today”');
    expect(businessCaseOf(unclear)?.paybackMonths).toBeUndefined();
  });

  test('flags two sides that differ in prices or volume', async () => {
    expect(unlikeWarning(await compared({ freightScale: 2, parameters: { cost_per_mile: 1.5 } }))).toContain(
      'volume (200 packages against 400 packages) and cost per mile (1 against 1.5)',
    );
  });

  test('takes the year from the mean over the days, and calls no unclear change a saving', async () => {
    const { before, after } = await compared({ closedHubs: ['L'] });
    const onDays = (changes) =>
      compare(
        { ...before, dayTotals: changes.map(() => 500) },
        { ...after, dayTotals: changes.map((change) => 500 + change) },
      );
    expect(comparisonFinding(onDays([-9, -10, -11]), format)).toContain('saves $3K a year');
    for (const unclear of [onDays([-90, 10, 20]), onDays([9, 10, 11])]) {
      const said = [comparisonFinding(unclear, format), bridgeFinding(unclear, format), daysFinding(unclear, format)];
      for (const sentence of said) expect(sentence).toContain('no clear change');
      expect(said.join()).not.toMatch(/saves|falls/);
      expect(comparisonFigures(unclear, format)[0]).toMatchObject({ value: 'Not clear', tone: undefined });
    }
  });

  test('warns where the sides were solved differently', async () => {
    const comparison = await compared({ routing: { ...NO_EDITS.routing, effort: 'thorough' } });
    expect(unlikeWarning(comparison)).toContain('solver effort (normal against thorough)');
    expect(decision(comparison)).toBe('What “Plan B” would mean for the network');
    expect(comparisonFinding(comparison, format)).toBe('“Plan B” leaves the cost unchanged, with service unchanged');
  });
});

const AWKWARD = '=SUM(A1) <b>&Şığ\u0007 $& ';
const LONG = `${AWKWARD}${'WİDE'.repeat(40)} ${'and long '.repeat(30)}`;

function awkwardFacts(): Promise<Facts> {
  const plain = randomNetwork(3, {
    terminals: 30,
    hubs: 14,
    parameters: { currency: 'TRY', cost_per_mile: 900, freight_unit: '<i>very wide WWW units&', promise_miles: 60 },
  });
  const renamed = <Site extends { id: string }>(site: Site) => ({ ...site, name: `${site.id} ${LONG}` });
  const baseline = { ...plain, name: LONG, terminals: plain.terminals.map(renamed), hubs: plain.hubs.map(renamed) };
  const hubs = baseline.hubs.map((hub) => ({ ...hub, latitude: hub.latitude + 1, fixedCost: 5e6, sortCapacity: 9 }));
  const edits = { hubs, closedHubs: ['H2'], method: 'nearest' as const, parameters: { speed: 45, promise_miles: 75 } };
  return factsOf(baseline, { [`${LONG}1`]: NO_EDITS, [`${AWKWARD}2`]: { ...NO_EDITS, ...edits } });
}

const CASES: Record<string, () => Promise<Facts>> = {
  'awkward names and many changes': awkwardFacts,
  'one scenario with awkward names': async () =>
    factsOf((await awkwardFacts()).workspace.baseline, { [LONG]: NO_EDITS }),
  'one hub': () => factsOf(randomNetwork(1, { terminals: 4, hubs: 1 }), { Baseline: NO_EDITS }),
  'no freight': () => factsOf(randomNetwork(1, { terminals: 4, hubs: 2, largest: 0 }), { Baseline: NO_EDITS }),
  'no freight, and no change': () =>
    factsOf(randomNetwork(1, { terminals: 4, hubs: 2, largest: 0 }), { Baseline: NO_EDITS, Copy: NO_EDITS }),
};

const HAIR = 0.01;
const overlap = (one: Box, other: Box) =>
  Math.min(one.x + one.width, other.x + other.width) - Math.max(one.x, other.x) > HAIR &&
  Math.min(one.y + one.height, other.y + other.height) - Math.max(one.y, other.y) > HAIR;

function faultsOf({ pages }: Report): string[] {
  return pages.flatMap(({ width, height, elements }, page) =>
    elements.flatMap((element) => {
      const { box } = element;
      const words =
        element.kind === 'text' ? element.text : element.kind === 'table' ? JSON.stringify(element.rows) : '';
      const checks = {
        'is off the page': !(
          box.x >= 0 &&
          box.y >= 0 &&
          box.x + box.width <= width + HAIR &&
          box.y + box.height <= height + HAIR
        ),
        overlaps:
          element.kind !== 'shape' &&
          elements.some((other) => other !== element && other.kind !== 'shape' && overlap(box, other.box)),
        'has a hole': /NaN|undefined|Infinity|∞/.test(words),
        overflows:
          element.kind === 'text'
            ? element.lines.length * element.size * LINE_HEIGHT > box.height + HAIR ||
              element.lines.some((line) => textWidth(line, element) > box.width + HAIR)
            : element.kind === 'table' &&
              element.rows.some(({ cells }) =>
                cells.some(
                  (cell, column) => textWidth(cell.text, cell) + 2 * CELL_PADDING > element.widths[column] + HAIR,
                ),
              ),
        'cuts a figure short':
          element.kind === 'table' &&
          element.rows.some(({ cells }) => cells.some(({ text }) => /^[+−]?[$₺][\d,]*…$/.test(text))),
      };
      return Object.entries(checks).flatMap(([fault, found]) =>
        found ? `Page ${page + 1}: ${element.kind} ${fault}: ${words.slice(0, 60)}` : [],
      );
    }),
  );
}

test.each(Object.keys(CASES))('every page holds its contents: %s', async (name) => {
  const report = describeReport(await CASES[name]());
  expect(report.pages.length).toBeGreaterThan(5);
  expect(faultsOf(report)).toEqual([]);
});

const PIXEL =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

test('the deck has real titles, tables and charts, and a planner’s text stays text in them', async () => {
  const facts = await awkwardFacts();
  const report = describeReport(facts);
  const drawn: DrawnReport = {
    ...report,
    pages: report.pages.map((page) => ({
      ...page,
      elements: page.elements.map((element) =>
        element.kind === 'map'
          ? { kind: 'image', box: element.box, description: element.description, source: PIXEL }
          : element,
      ),
    })),
  };
  const deck = await writeSlides(drawn, facts.side.network.parameters);
  expect(officeFaults(deck)).toEqual([]);
  const files = unzipSync(deck);
  const texts = (pattern: RegExp, within = files) =>
    Object.keys(within)
      .filter((path) => pattern.test(path))
      .map((path) => strFromU8(within[path]));
  const slides = texts(/slides\/slide\d+\.xml$/);
  expect(slides.filter((xml) => xml.includes('type="title"'))).toHaveLength(report.pages.length);
  expect(slides[1]).toContain('<a:tbl>');
  expect(slides[1]).toContain('=SUM(A1) &lt;b&gt;&amp;Şığ $&amp; 2');

  const workbooks = Object.keys(files)
    .filter((path) => path.endsWith('.xlsx'))
    .flatMap((path) => texts(/\.xml$/, unzipSync(files[path])));
  for (const xml of [...texts(/\.xml$/), ...workbooks]) {
    expect(xml).not.toMatch(/<[bi]>|<f>|&(?!\w+;|#\d+;)/);
    expect(xml).not.toContain('\u0007');
  }

  const [bridge, ...otherCharts] = texts(/charts\/chart\d+\.xml$/);
  expect(otherCharts).toHaveLength(2);
  const captions = [...bridge.matchAll(/<c:dLbl>.*?<a:t>(.*?)<\/a:t>/g)].map(([, text]) => text);
  expect(captions).toHaveLength(8);
  // Thirteen hubs at ₺5,000,000 each: in full it would be wider than its bar.
  expect(captions[6]).toBe('+₺65M');
});

test('a file name keeps letters of any alphabet, and nothing that a file system minds', () => {
  expect(fileNameOf('../Türkiye: İç Anadolu', '=SUM(A1)')).toBe('Türkiye-İç-Anadolu-SUM-A1');
  expect(fileNameOf('***')).toBe('linehaul');
});
