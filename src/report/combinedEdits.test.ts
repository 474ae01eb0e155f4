import { headlineTotal } from '../engine/plan/plan';
import { newWorkspace } from '../state/work/workspace';
import { LARGE, sharedNetwork } from '../testing/sharedData';
import { standInStudio } from '../testing/standInStudio';
import { formatFor, formatPercent } from '../wording/numbers';
import { describeReport } from './describeReport';
import { gatherFacts } from './gatherFacts';
import { businessCaseOf, formatMonths } from './payback';
import { decision } from './verdict';
import { expect, test, vi } from 'vitest';

const small = await sharedNetwork('small');
const format = formatFor(small.parameters);
const atlanta = small.hubs.find(({ name }) => name.startsWith('Atlanta'));
const HOOVER = { latitude: 33.4054, longitude: -86.8114 };

/** A studio on `small`, and its headline once every figure is in. */
async function opened(network = small) {
  const { studio } = standInStudio();
  const headline = async () => {
    await vi.waitFor(
      () => {
        expect(studio.results.current).toMatchObject({
          status: 'finished',
          service: { serviceLevel: expect.any(Number) },
        });
        expect(studio.baseline.store.getState().areDaysPriced).toBe(true);
      },
      { interval: 5, timeout: 60_000 },
    );
    return studio.headline.store.getState();
  };
  const facts = (parts = {}) => {
    const { workspace } = studio.work;
    const [against, scenario] = workspace.scenarios;
    return gatherFacts(
      studio,
      { workspace, scenario, against, parts },
      { signal: new AbortController().signal, onProgress() {} },
    );
  };
  studio.work.open(newWorkspace(network));
  await headline();
  return { studio, headline, facts };
}

const wordsOf = ({ elements }) =>
  elements.flatMap((element) =>
    element.kind === 'text'
      ? [element.text]
      : element.kind === 'table'
        ? element.rows.flatMap(({ cells }) => cells.map(({ text }) => text))
        : [],
  );
const tableOf = ({ elements }) =>
  elements
    .find(({ kind }) => kind === 'table')
    .rows.slice(1)
    .map(({ cells }) => cells.map(({ text }) => text));
const amountOf = (text) => Number(text.replace('−', '-').replace(/[^\d-]/g, ''));
const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0);

test('a hub move is not credited with what a lower factor saves', async () => {
  const { studio, headline, facts } = await opened();
  studio.work.setParameter('hub_moving_cost', 3e6);
  await studio.hubs.move(atlanta.id, HOOVER);
  await headline();
  studio.work.setParameter('direct_load_factor', 0.4);
  const { effects, days } = await headline();
  const [move, factor] = effects.map(({ change }) => change);
  expect(days.total).toBeLessThan(-2000);
  expect(Math.abs(move.total)).toBeLessThan(-factor.total / 4);
  const gathered = await facts();
  expect(decision(gathered.comparison)).toBe('Lower the direct-load factor to 0.40, but leave the hubs as they are');
  expect(wordsOf(describeReport(gathered).pages[0]).join()).not.toMatch(/paid back in \d\.\d years/);

  // The same move on a baseline that has that factor already.
  const other = await opened({ ...small, parameters: { ...small.parameters, direct_load_factor: 0.4 } });
  await other.studio.hubs.move(atlanta.id, HOOVER);
  expect((await other.headline()).days).toEqual(move);
});

test('the pointer gives the move alone, whatever the factor has saved', async () => {
  const { studio, headline } = await opened();
  studio.work.setParameter('direct_load_factor', 0.4);
  const { change } = await headline();
  studio.drag.moveTo(atlanta.id, { latitude: atlanta.latitude + 0.01, longitude: atlanta.longitude });
  await vi.waitFor(() => expect(studio.drag.store.getState().drag?.priced).toBeDefined());
  const held = studio.headline.store.getState();
  expect(change).toBeLessThan(-2000);
  expect(Math.abs(held.networkChange)).toBeLessThan(50);
  expect(Math.abs(held.change - held.networkChange - change)).toBeLessThanOrEqual(1);
});

test('a factor that is tried while presenting stays with its scenario', async () => {
  const { studio, headline } = await opened();
  await studio.hubs.move(atlanta.id, HOOVER);
  studio.view.showFactor(0.4);
  await headline();
  studio.work.activate('baseline');
  expect(studio.results.current.study.factor).toBe(0.75);
});

test(
  'a deck for a move, another factor, relays and a fixed cost has the headline’s figures throughout',
  LARGE,
  async () => {
    const onTheCoast = { ...atlanta, name: 'Savannah, GA', latitude: 32.08, longitude: -81.1 };
    const { studio, headline, facts } = await opened({
      ...small,
      hubs: small.hubs.map((hub) => (hub === atlanta ? onTheCoast : hub)),
    });
    studio.work.setParameter('hub_moving_cost', 1e5);
    await studio.hubs.move(atlanta.id, { latitude: atlanta.latitude, longitude: atlanta.longitude });
    studio.work.setParameter('direct_load_factor', 0.4);
    studio.work.setParameter('relays', 'on-time');
    studio.work.setParameter('hub_fixed_cost', 700);
    const { total, change, days, effects, serviceLevel, servicePoints } = await headline();
    const { pages } = describeReport(await facts({ sweep: true, scenarios: true }));
    const page = (section) => pages.find((each) => wordsOf(each)[1] === section);
    const aYear = (daily) => format.shortMoney(Math.abs(300 * daily));

    expect(change).toBe(days.total);
    expect(effects.map(({ kind }) => kind)).toEqual(['network', 'factor', 'relays', 'assumptions']);
    expect(effects[3].change.total).toBe(5 * 700);
    const amountsIn = (words) => words.join(' ').match(/\$[\d.,]*\d[KM]?/g);
    const clearly = effects.filter((effect) => effect.change.clear);
    expect(clearly.length).toBeGreaterThanOrEqual(3);
    expect(amountsIn(wordsOf(pages[0]))).toEqual([...clearly.map((effect) => aYear(effect.change.total)), '$100K']);

    expect(wordsOf(page('Summary'))).toEqual(
      expect.arrayContaining([
        format.shortMoneyChange(300 * change),
        `${format.moneyChange(change)} ± ${format.money(days.margin)} a day`,
        format.money(total),
        formatPercent(serviceLevel),
        expect.stringContaining(`${Math.abs(servicePoints).toFixed(1)} points`),
      ]),
    );
    expect(wordsOf(page('Before and after')).join()).toContain(`${format.moneyChange(change)} a day`);

    const byEdit = tableOf(page('What each change does')).map(([, daily]) => amountOf(daily));
    expect(byEdit.slice(0, 4)).toEqual(effects.map((effect) => effect.change.total));
    expect([sum(byEdit.slice(0, -1)), byEdit.at(-1)]).toEqual([change, change]);

    const bridge = tableOf(page('Cost bridge')).map((cells) => cells.slice(1).map(amountOf));
    // Lateness has no price here, and so no line.
    const { lateness, ...cash } = days.parts;
    expect([lateness, ...bridge.map(([daily]) => daily)]).toEqual([0, ...Object.values(cash), change]);
    expect(sum(Object.values(days.parts))).toBe(change);
    for (const [daily, yearly] of bridge) expect(yearly).toBe(300 * daily);

    expect(tableOf(page('Business case'))).toEqual(
      expect.arrayContaining([
        ['Saving a year', aYear(effects[0].change.total)],
        ['Paid back in', formatMonths((12 * 1e5) / (-300 * effects[0].change.mean))],
      ]),
    );
    expect(tableOf(page('All scenarios'))[1].slice(-2)).toEqual([
      format.money(total),
      `${format.shortMoneyChange(300 * change)}, other assumptions`,
    ]);

    // Neither the planning day's own change nor its yearly figure stands anywhere.
    const onPlanningDay = total - Math.round(headlineTotal(studio.baseline.store.getState().plan));
    expect(aYear(onPlanningDay)).not.toBe(aYear(change));
    const everyAmount = amountsIn(pages.flatMap(wordsOf));
    expect(everyAmount).not.toContain(format.money(Math.abs(onPlanningDay)));
    expect(everyAmount).not.toContain(aYear(onPlanningDay));

    // Each factor's total is the one that the slider gives there.
    const swept = tableOf(page('Direct-load factor'));
    const shown = new Map();
    for (const [factor] of swept) {
      studio.work.setParameter('direct_load_factor', factor === 'none' ? factor : Number(factor));
      shown.set(factor, format.money((await headline()).total));
    }
    expect(swept.map(([factor, amount]) => [factor, amount])).toEqual([...shown]);
    const threeFactors = wordsOf(page('Three direct-load factors')).filter((text) => /^\$[\d,]+$/.test(text));
    expect(threeFactors).toEqual(['none', '0.80', '0.40'].map((factor) => shown.get(factor)));
  },
);

test('lateness has its own step in the bridge, is no saving when its price changes, and stays out of the payback', async () => {
  const priced = {
    ...small,
    parameters: { ...small.parameters, late_cost: 2, hub_closing_cost: 1e6, hub_fixed_cost: 20_000 },
  };
  const { studio, headline, facts } = await opened(priced);
  await studio.hubs.close(atlanta.id);
  const { days, total } = await headline();
  const { cost } = studio.results.current.plan;
  expect(total).toBe(Math.round(cost.total + cost.fixed + cost.lateness));
  expect(days.parts.lateness).not.toBe(0);
  expect(sum(Object.values(days.parts))).toBe(days.total);
  expect(days.cash.mean).toBeCloseTo(days.total - days.parts.lateness, -1);

  const gathered = await facts({ service: true });
  expect(businessCaseOf(gathered.comparison).paybackMonths.expected).toBeCloseTo((12 * 1e6) / (-days.cash.mean * 300));
  const { pages } = describeReport(gathered);
  const [bridge, curve] = ['Cost bridge', 'The cost of service'].map((section) =>
    tableOf(pages.find((page) => wordsOf(page).includes(section))),
  );
  expect(amountOf(bridge.find(([name]) => name === 'Lateness')[1])).toBe(days.parts.lateness);
  expect(
    curve
      .find(([price]) => price === '$2')
      .slice(2)
      .map(amountOf),
  ).toEqual([total - Math.round(cost.lateness), total]);

  studio.work.undo();
  studio.work.setParameter('late_cost', 0);
  expect(await headline()).toMatchObject({ hasOtherAssumptions: true });
  expect(decision((await facts()).comparison)).toMatch(/^What .* would mean/);
});
