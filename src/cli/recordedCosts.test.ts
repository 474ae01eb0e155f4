import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { checkPlanFiles } from '../testing/checkPlanFiles';
import { COMMAND, filesIn, linehaul, node, outsideCheck, scratchFolder, summaryIn } from '../testing/command';
import {
  bySizeOf,
  hasSharedData,
  isAbsent,
  networkFolder,
  NO_SHARED_DATA,
  referenceFor,
  relayReferences,
} from '../testing/sharedData';

const scratch = scratchFolder();

function solve(network, ...flags) {
  const out = join(scratch, [network, ...flags].join(''));
  expect(linehaul('solve', networkFolder(network), '--out', out, '--assignment', 'current', ...flags).status).toBe(0);
  return out;
}
const faultsIn = (network, out) => checkPlanFiles(filesIn(networkFolder(network)), filesIn(out));

const NETWORKS = ['tiny', 'small', 'national', 'turkey', 'us-food'];
const PLANS = [
  ...NETWORKS.flatMap((network) => [
    ...['none', 0.75, 0.4].map((factor) => [network, factor, 'optimised']),
    [network, 0.4, 'instant'],
  ]),
  ['national', 1, 'optimised'],
  ['national', 0.2, 'optimised'],
];

for (const [network, factor, routing] of PLANS) {
  describe.skipIf(isAbsent(network))(`the ${routing} plan of ${network} at ${factor}`, bySizeOf(network), () => {
    let out;
    beforeAll(() => {
      out = solve(network, '--direct-load-factor', `${factor}`, '--routing', routing);
    });

    test('keeps the rules and meets the recorded costs', () => {
      expect(faultsIn(network, out)).toEqual([]);
      const { networkCost, loaded, total } = referenceFor(network, 'current', factor);
      const { cost } = summaryIn(out);
      const instantMargin = network === 'national' ? 1.02 : 1.05;
      const [loadedMargin, totalMargin] = routing === 'instant' ? [instantMargin, instantMargin] : [1.002, 1.005];
      const [least, most] = factor === 'none' ? [loaded - 0.5, loaded + 0.5] : [0, loadedMargin * loaded];
      expect(Math.round(cost.network)).toBe(networkCost);
      expect(cost.loaded).toBeGreaterThanOrEqual(least);
      expect(cost.loaded).toBeLessThanOrEqual(most);
      expect(cost.total).toBeLessThanOrEqual(totalMargin * total);
    });

    test('passes the outside check', ({ skip }) => {
      skip(!hasSharedData, NO_SHARED_DATA);
      expect(outsideCheck(network, out)).toEqual({ status: 0, faults: 0, stderr: '' });
    });
  });
}

for (const { network, relays, total } of relayReferences()) {
  describe.skipIf(isAbsent(network))(`the plan of ${network} with relays ${relays}`, bySizeOf(network), () => {
    let out;
    beforeAll(() => {
      out = solve(network, '--relays', relays);
    }, 120_000);

    test('keeps the rules, meets the recorded total and claims no bound', () => {
      expect(faultsIn(network, out)).toEqual([]);
      expect(summaryIn(out).cost.total).toBeLessThanOrEqual((network === 'national' ? 0.99 : 1.003) * total);
      expect(summaryIn(out)).not.toHaveProperty('lower_bound');
    });

    test('passes the outside check', ({ skip }) => {
      skip(!hasSharedData, NO_SHARED_DATA);
      expect(outsideCheck(network, out)).toEqual({ status: 0, faults: 0, stderr: '' });
    });
  });
}

test('the command says what relays saved, and what its gap covers', () => {
  const [without, relayed] = ['none', 'any'].map((relays) => {
    const out = join(scratch, `table-${relays}`);
    const words = ['solve', networkFolder('small'), '--out', out, '--assignment', 'current', '--effort', 'quick'];
    return { stdout: linehaul(...words, '--relays', relays).stdout, total: summaryIn(out).cost.total };
  });
  expect(without.stdout).toContain('The gap covers the seven routes only');
  expect(relayed.stdout).not.toContain('proven gap');
  const saved = Number(/relays saved +([\d,]+)/.exec(relayed.stdout)[1].replace(',', ''));
  expect(Math.abs(without.total - relayed.total - saved)).toBeLessThanOrEqual(1);
});

test.each(['none', 'continuous', 'stepwise', 'combined'])('a plan with empties %s keeps the rules', (empties) => {
  expect(faultsIn('small', solve('small', '--empties', empties, '--effort', 'quick'))).toEqual([]);
});

test.each(['none', 'any'])('1 and 3 worker threads write the same plan, with relays %s', (relays) => {
  const [one, three] = ['1', '3'].map((workers) => {
    const out = solve(
      'small',
      '--direct-load-factor',
      '0.4',
      '--effort',
      'quick',
      '--relays',
      relays,
      '--workers',
      workers,
    );
    return { ...filesIn(out), 'summary.json': { ...summaryIn(out), seconds: {} } };
  });
  expect(three).toEqual(one);
  expect(one['summary.json'].time_limit_reached).toBe(false);
});

test('on a machine so slow that the time limit is reached, the command says so and its plan keeps the rules', () => {
  const slowClock = 'let now = 0; performance.now = () => (now += 20000);';
  const out = join(scratch, 'slow');
  const words = ['solve', networkFolder('tiny'), '--out', out, '--assignment', 'current'];
  const { status, stderr } = node('--import', `data:text/javascript,${slowClock}`, COMMAND, ...words);
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining('reached its time limit') });
  expect(summaryIn(out).time_limit_reached).toBe(true);
  expect(faultsIn('tiny', out)).toEqual([]);
});
