// Runs the studio's main flow in Firefox and in WebKit, or in the one that is named. It needs Linux: see `.ci/run`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { whileServing } from '../serving';
import { Desktop } from './desktop';
import { BrowserCrash, firefox, webKit, type Driver } from './drivers';
import { mainFlow } from './mainFlow';

const BROWSERS = Object.entries({ firefox, webkit: webKit });

function totalInNode(folder: string): number {
  execFileSync(process.execPath, [
    'dist/cli/linehaul.js',
    'solve',
    'public/samples/small',
    '--assignment=current',
    '--out',
    folder,
  ]);
  const { cost } = JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8'));
  return Math.round(cost.total + cost.fixed);
}

const asked = BROWSERS.filter(([name]) => name === (process.argv[2] ?? name));
assert.ok(asked.length > 0, 'The browsers are firefox and webkit.');
const desktop = new Desktop();
// Its processes are in groups of their own, which a signal to this one does not reach.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void desktop.close());

async function totalIn(name: string, start: (desktop: Desktop) => Promise<Driver>, address: string): Promise<number> {
  const driver = await start(desktop);
  try {
    return await mainFlow(driver, address);
  } catch (error) {
    console.error(`${name} shows:\n${await driver.evaluate('document.body.innerText').catch(String)}`);
    throw error;
  } finally {
    await driver.close().catch(() => {});
  }
}

try {
  await desktop.open();
  const expected = totalInNode(join(desktop.home, 'plan'));
  await whileServing(async (address) => {
    for (const [name, start] of asked) {
      // With WebGL in software, WebKit's process has been seen to crash by chance. A second crash, or any other fault, fails.
      const total = await totalIn(name, start, address).catch((error: unknown) => {
        if (!(error instanceof BrowserCrash)) throw error;
        console.error(`${name} crashed, and the flow starts again in a new browser. ${error.message}`);
        return totalIn(name, start, address);
      });
      console.log(`${name}: the main flow works. The total of small is ${total}, and ${expected} in Node.`);
      assert.equal(total, expected, 'The browser and Node agree.');
    }
  });
} finally {
  await desktop.close();
}
