import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { costChange } from '../engine/analysis/costBridge';
import { once } from '../engine/memoise';
import type { Network } from '../engine/network/network';
import { NO_EDITS, type Scenario } from '../engine/scenario/scenario';
import { randomNetwork, sketchNetwork, withActuals } from '../engine/testing/networks';
import { officeFaults } from '../testing/officeFaults';
import { standInStudio } from '../testing/standInStudio';
import { formatFor } from '../wording/numbers';
import { bridgeChart } from './bridgeChart';
import { describeReport } from './describeReport';
import { assumptionsWarning, bridgeFinding, capacityWarning, daysFinding, idleCaveat, unlikeWarning } from './findings';
import { gatherFacts, type Facts } from './gatherFacts';
import { bridgeRows, comparisonFigures, effectRows, measureRows } from './keyFigures';
import { textWidth } from './page/fitText';
import { CELL_PADDING, LINE_HEIGHT, type Box, type DrawnReport, type Report } from './page/page';
import { scenarioSlides } from './pages/appendix';
import { booksSlide } from './pages/books';
import { contourSlide } from './pages/contour';
import { summarySlide } from './pages/summary';
import { businessCaseOf, paybackFinding } from './payback';
import { slideSeries } from './slides/nativeChart';
import { writeSlides } from './slides/writeSlides';
import { fileNameOf } from './titles';
import { comparisonFinding, decision } from './verdict';

/** Of the last scenario, compared with the first where there are two or more. */
async function factsOf(baseline: Network, named: Record<string, Scenario>, sweep = true): Promise<Facts> {
  const scenarios = Object.entries(named).map(([name, scenario]) => ({ id: name, name, scenario }));
  const workspace = { baseline, synthetic: true, scenarios, activeId: scenarios[0].id };
  const { studio } = standInStudio();
  studio.work.open(workspace);
  const isComparison = scenarios.length > 1;
  const facts = await gatherFacts(
    studio,
    {
      workspace,
      scenario: scenarios.at(-1),
      against: isComparison ? scenarios[0] : undefined,
      parts: { contour: false, sweep, scenarios: isComparison },
    },
    { signal: new AbortController().signal, onProgress() {} },
  );
  const levels = [-4, -3, -2, -1, 0, 1, 2, 3, 4].map((level) => level * 1250);
  const contour = { levels, regions: [], idle: [], outside: [], fringes: [], isComplete: true };
  return { ...facts, contour: { subject: {}, contour, stars: [], on: facts.side } };
}

test('slides keep a long name whole, and draw no pair of maps where only the factor differs', async () => {
  const name = 'Close Charlotte and Orlando; Direct-load factor 0.4';
  const baseline = randomNetwork(3, { terminals: 6, hubs: 2 });
  const facts = await factsOf(baseline, {
    Baseline: NO_EDITS,
    [name]: { ...NO_EDITS, parameters: { direct_load_factor: 0.4 } },
  });
  const texts = describeReport(facts)
    .pages.flatMap(({ elements }) => elements)
    .flatMap((element) =>
      element.kind === 'table' ? element.rows.flatMap(({ cells }) => cells) : element.kind === 'text' ? [element] : [],
    )
    .map(({ text }) => text);
  expect(texts.filter((text) => text.includes('…'))).toEqual([]);
  expect(texts).toEqual(expect.arrayContaining([name, 'Before', 'After', 'In use']));
  expect(texts).not.toContain('Before and after');
});

test('the contour’s slide says so where a new hub is priced with no fixed cost, though every hub has one', async () => {
  const free = randomNetwork(3, { terminals: 6, hubs: 2 });
  const costed = { ...free, hubs: free.hubs.map((hub) => ({ ...hub, fixedCost: 600 })) };
  const slideOf = async (network: Network) => {
    const facts = await factsOf(network, { Baseline: NO_EDITS }, false);
    return JSON.stringify(contourSlide(facts, facts.contour).body.filter(({ kind }) => kind === 'text'));
  };
  expect(await slideOf(costed)).toContain('no fixed cost, though today’s hubs average $600 a day');
  expect(await slideOf({ ...costed, parameters: { ...costed.parameters, hub_fixed_cost: 500 } })).not.toContain(
    'no fixed cost',
  );
});

test('the summary splits a saving that a search left, and says nothing of it once it is out of date', async () => {
  const baseline = randomNetwork(3, { terminals: 6, hubs: 2 });
  const after = { ...NO_EDITS, method: 'nearest', closedHubs: ['H2'] } as const;
  const { sides, comparison } = await factsOf(baseline, { before: NO_EDITS, after }, false);
  const [from, to] = sides.map(({ study }) => study.key);
  const split = { from, to, earlier: 0, reassignment: -7, hubs: comparison.days.total + 7 };
  const summaryWith = async (edits) =>
    JSON.stringify(
      summarySlide(await factsOf(baseline, { before: NO_EDITS, after: { ...after, split, ...edits } }, false)),
    );
  expect(await summaryWith({})).toMatch(/terminals.*−\$7\b/);
  expect(await summaryWith({ freightScale: 2 })).not.toMatch(/assigning/);
});

test('a report on a network with actuals says how closely its baseline matches, and quotes its measures in the trade’s units', async () => {
  // Two trucks of 100 miles, one of them empty, and a fixed cost of $70.
  const paper = sketchNetwork({
    terminals: ['A', 'B'].map((id) => ({ id, currentHub: 'K' })),
    hubs: [{ id: 'K', terminal: 'A', fixedCost: 70 }],
    shipments: [['A', 'B', 900]],
    otherMiles: 100,
    parameters: { freight_unit: 'lb' },
  });
  const baseline = withActuals(paper, [
    ['K', 'B', 1, 150],
    ['B', 'K', 1, 100],
  ]);
  const facts = await factsOf(baseline, { before: NO_EDITS, after: { ...NO_EDITS, freightScale: 2 } }, false);
  expect(booksSlide(facts.againstBooks, facts.format).title).toBe(
    'The baseline’s trucks cost $200 a day, 20.0% under the books',
  );
  expect(JSON.stringify(describeReport(facts).pages)).toContain('Against the books');
  expect(measureRows(facts.sides, facts.format).slice(1, 5)).toMatchObject([
    { label: 'Cost per hundredweight', values: ['$30.00', '$15.00'], change: '−$15.00', tone: 'good' },
    { label: 'Load average, lb', values: ['900', '900'], change: '0' },
    { label: 'Handles per shipment', values: ['0.00', '0.00'] },
    { label: 'Empty miles', values: ['50.0%', '50.0%'] },
  ]);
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
  const factsFor = (edits: Partial<Scenario>, parameters = {}) =>
    factsOf(
      { ...paper, parameters: { ...paper.parameters, ...parameters } },
      { Today: NO_EDITS, 'Plan B': { ...NO_EDITS, ...edits } },
      false,
    );
  const compared = async (edits: Partial<Scenario>, parameters = {}) => (await factsFor(edits, parameters)).comparison;
  const format = formatFor(paper.parameters);

  /** The closing, had it changed the fixed cost by so much on each day. */
  async function onDays(changes: number[], parameters = {}) {
    const comparison = await compared({ closedHubs: ['L'] }, parameters);
    const [before, after] = [comparison.before.plan.cost, comparison.after.plan.cost];
    const days = costChange(
      { finished: before, instant: before, days: changes.map(() => before) },
      { finished: after, instant: after, days: changes.map((change) => ({ ...before, fixed: before.fixed + change })) },
      true,
    );
    return { ...comparison, days, effects: [{ ...comparison.effects[0], change: days }] };
  }

  test('names the one change, and what it saves', async () => {
    const comparison = await compared({ closedHubs: ['L'] });
    expect(comparisonFinding(comparison, format)).toBe(
      'Closing the Tulsa hub saves $22.5K a year (14.3%), with service unchanged',
    );
    expect([unlikeWarning(comparison), assumptionsWarning(comparison)]).toEqual([undefined, undefined]);
  });

  test('does not credit a hub with what a price did, and bridges the change both ways', async () => {
    const comparison = await compared({ closedHubs: ['L'], parameters: { cost_per_mile: 1.5 } });
    expect(comparisonFinding(comparison, format)).toBe(
      'Closing the Tulsa hub saves $22.5K a year; changed assumptions put the cost $60K a year higher; service is unchanged',
    );
    expect(decision(comparison)).toBe('Close the Tulsa hub, if the changed assumptions hold');
    expect(effectRows(comparison, format).map(({ daily, tone }) => [daily, tone])).toEqual([
      [-75, 'good'],
      [200, undefined],
      [125, undefined],
    ]);
    expect(bridgeFinding(comparison, format)).toBe(
      'Cost rises by $125 a day, led by $200 more on shuttles, against $75 less on fixed cost',
    );
    const rows = bridgeRows(comparison);
    expect(
      rows.filter(({ daily }) => daily !== 0).map(({ name, daily, overPeriod }) => [name, daily, overPeriod]),
    ).toEqual([
      ['Shuttles', 200, 60_000],
      ['Fixed cost', -75, -22_500],
      ['Change', 125, 37_500],
    ]);
    const { series, captions } = bridgeChart(rows, format);
    expect(series[0].bases).toEqual([0, 0, 200, 200, 200, 200, 0]);
    expect(captions).toEqual(['$0', '+$200', '$0', '$0', '$0', '−$75', '+$125']);
  });

  test('draws a step that crosses zero as two pieces on a slide', () => {
    const rows = [
      { name: 'Up', daily: 30, tone: 'bad' },
      { name: 'Down', daily: -50, tone: 'good' },
      { name: 'Further', daily: -5, tone: 'good' },
      { name: 'Change', daily: -25 },
    ];
    expect(slideSeries(bridgeChart(rows, format)).map(({ name, values }) => [name, ...values])).toEqual([
      ['Base', 0, 0, -20, 0],
      ['Rise', 30, undefined, undefined, undefined],
      ['Saving', undefined, 30, undefined, undefined],
      ['Saving', undefined, -20, -5, undefined],
      ['Change', undefined, undefined, undefined, -25],
      ['Label height', 30, 30, -20, 0],
    ]);
  });

  test('credits a closing with the fixed cost that the same what-if gave the hub', async () => {
    const comparison = await compared({ hubs: [{ ...paper.hubs[1], fixedCost: 200 }], closedHubs: ['L'] });
    expect(comparison.effects.map(({ kind, change }) => [kind, change.total])).toEqual([
      ['network', -200],
      ['assumptions', 125],
    ]);
  });

  test('never calls a lower price a saving, on the cover or among all scenarios', async () => {
    const facts = await factsFor({ parameters: { cost_per_mile: 0.5 } });
    expect(comparisonFinding(facts.comparison, format)).toBe(
      'Changed assumptions put the cost $60K a year lower (38.1%), with service unchanged',
    );
    expect(decision(facts.comparison)).toBe('What “Plan B” would mean for the network');
    expect(comparisonFigures(facts.comparison, format)[0]).toMatchObject({ value: '−$60K', tone: undefined });
    expect(scenarioSlides(facts)[0].title).toBe('No scenario clearly saves on the baseline’s assumptions');
    expect(scenarioSlides(await factsFor({ closedHubs: ['L'] }))[0].title).toContain('“Plan B” saves the most');
  });

  test.each([
    [[], ['Costs rest on placeholder prices', 'Placeholder prices']],
    [
      ['trailer_capacity', 'cost_per_mile', 'sort_cost'],
      ['Service rests on placeholder hours', 'Placeholder hours'],
    ],
  ])('with %j given, the cover and the summary name the placeholders that remain', async (givenParameters, words) => {
    const facts = await factsFor({});
    const workspace = { ...facts.workspace, synthetic: false, givenParameters };
    const pages = JSON.stringify(describeReport({ ...facts, workspace }).pages.slice(0, 2));
    expect([...new Set(pages.match(/(\w+ rests? on )?placeholder (prices|hours)/gi))]).toEqual(words);
  });

  test('names a hub that is over its capacity, and one that serves nobody', async () => {
    const { after } = await compared({ hubs: [{ ...paper.hubs[0], sortCapacity: 199 }] });
    expect(capacityWarning(after)).toBe('This plan has Memphis at 101% of its capacity, and cannot run as it stands.');
    expect(idleCaveat(after)).toBe('Tulsa serves no terminal.');
  });

  test('puts forward a dearer network where the cheaper one cannot run', async () => {
    const hubs = [
      { ...paper.hubs[0], sortCapacity: 199 },
      { ...paper.hubs[1], sortCost: 1 },
    ];
    const pins = ['A', 'B'].map((terminal) => ({ terminal, hub: 'L' }));
    const { comparison } = await factsOf({ ...paper, hubs }, { Today: NO_EDITS, Moved: { ...NO_EDITS, pins } }, false);
    expect(comparison.days.total).toBeGreaterThan(100);
    expect(decision(comparison)).toBe('Re-assign 2 terminals, so that the network can run');
  });

  test('puts forward only a clear saving, and says how soon it pays back', async () => {
    // Savings of 70, 75 and 80 a day: 22,500 a year, give or take 4.303 × 5 / √3 a day.
    const saving = await onDays([-70, -75, -80], { hub_closing_cost: 11_250 });
    expect(decision(saving)).toBe('Close the Tulsa hub');
    expect(paybackFinding(businessCaseOf(saving)!, saving, format)).toBe(
      'A one-off cost of $11.3K is paid back in 6 months (5 months to 7 months, within the margin)',
    );
    const unclear = await onDays([-70, 25, 20], { hub_closing_cost: 11_250 });
    expect(decision(unclear)).toBe('Keep to “Today”');
    expect(businessCaseOf(unclear)?.paybackMonths).toBeUndefined();
  });

  test('does not put forward a closing that takes 19 years to pay back, and says so on the cover', async () => {
    const facts = await factsFor({ closedHubs: ['L'] }, { hub_closing_cost: 19 * 22_500 });
    expect(decision(facts.comparison)).toBe('Keep to “Today”: closing the Tulsa hub takes 19 years to pay back');
    expect(JSON.stringify(describeReport(facts).pages[0].elements.map(({ text }) => text))).toContain(
      'is paid back in 19 years',
    );
  });

  test('flags two sides that differ in prices, volume or the road factor', async () => {
    expect(assumptionsWarning(await compared({ freightScale: 2, parameters: { cost_per_mile: 1.5 } }))).toContain(
      'All freight: 100% → 200%; Cost per mile: 1 → 1.5',
    );
    expect(assumptionsWarning(await compared({ parameters: { road_factor: 1.1 } }))).toContain(
      'Road factor: 1.2 → 1.1',
    );
  });

  test('takes the year from the mean over the days, and calls no unclear change a saving', async () => {
    expect(comparisonFinding(await onDays([-9, -10, -11]), format)).toContain('saves $3K a year');
    for (const unclear of [await onDays([-90, 10, 20]), await onDays([9, 10, 11])]) {
      const said = [
        comparisonFinding(unclear, format),
        bridgeFinding(unclear, format),
        daysFinding(unclear.days, format),
      ];
      for (const sentence of said) expect(sentence).toContain('no clear change');
      expect(said.join()).not.toMatch(/saves|falls/);
      expect(comparisonFigures(unclear, format)[0]).toMatchObject({ value: 'Not clear', tone: undefined });
    }
  });

  test('warns where the sides were solved differently', async () => {
    const comparison = await compared({ routing: { ...NO_EDITS.routing, effort: 'thorough' } });
    expect(unlikeWarning(comparison)).toContain('solver effort (normal against thorough)');
    expect(decision(comparison)).toBe('What “Plan B” would mean for the network');
    expect(comparisonFinding(comparison, format)).toBe(
      'Changed assumptions leave the cost unchanged, with service unchanged',
    );
  });
});

const AWKWARD = '=SUM(A1) <b>&Şığ\u0007 $& ';
const LONG = `${AWKWARD}${'WİDE'.repeat(40)} ${'and long '.repeat(30)}`;

const awkwardFacts = once((): Promise<Facts> => {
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
});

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
  // The business case, the sweep and service.
  expect(otherCharts).toHaveLength(3);
  const captions = [...bridge.matchAll(/<c:dLbl>.*?<a:t>(.*?)<\/a:t>/g)].map(([, text]) => text);
  expect(captions).toHaveLength(7);
  // Thirteen hubs at ₺5,000,000 each: in full it would be wider than its bar.
  expect(captions[5]).toBe('+₺65M');
});

test('a file name keeps letters of any alphabet, and nothing that a file system minds', () => {
  expect(fileNameOf('../Türkiye: İç Anadolu', '=SUM(A1)')).toBe('Türkiye-İç-Anadolu-SUM-A1');
  expect(fileNameOf('***')).toBe('linehaul');
});
