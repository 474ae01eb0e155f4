// Playwright drives only its own builds of Firefox and WebKit. These drive the ones that Debian ships.
import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { freePort, until, WINDOW, type Desktop } from './desktop';

export type Point = readonly [x: number, y: number];

export interface Driver {
  open(address: string): Promise<unknown>;
  reload(): Promise<unknown>;
  /** The value of an expression in the page, awaited. */
  evaluate<Value>(expression: string): Promise<Value>;
  moveMouse(to: Point): Promise<unknown>;
  pressMouse(): Promise<unknown>;
  releaseMouse(): Promise<unknown>;
  close(): Promise<unknown>;
}

/** The browser's own process ended, so nothing was learnt about the page. */
export class BrowserCrash extends Error {}

/** Puppeteer's own settings switch off updates, telemetry and safe browsing; these stop whatever is left. */
const offlineFirefox = (proxyPort: number): Record<string, unknown> => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': proxyPort,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': proxyPort,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'dom.push.connection.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'toolkit.telemetry.enabled': false,
});

export async function firefox(desktop: Desktop): Promise<Driver> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: process.env.LINEHAUL_FIREFOX ?? '/usr/bin/firefox-esr',
    // Without a window it has no WebGL.
    headless: false,
    timeout: 120_000,
    env: { ...desktop.environment, MOZ_CRASHREPORTER_DISABLE: '1' },
    userDataDir: join(desktop.home, 'firefox'),
    defaultViewport: WINDOW,
    extraPrefsFirefox: {
      ...offlineFirefox(desktop.proxyPort),
      'webgl.force-enabled': true,
      'ui.prefersReducedMotion': 1,
    },
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  return {
    open: (address) => page.goto(address),
    reload: () => page.reload(),
    evaluate: <Value>(expression: string) => page.evaluate(expression) as Promise<Value>,
    moveMouse: ([x, y]) => page.mouse.move(x, y),
    pressMouse: () => page.mouse.down(),
    releaseMouse: () => page.mouse.up(),
    close: () => browser.close(),
  };
}

export async function webKit(desktop: Desktop): Promise<Driver> {
  const port = await freePort();
  await desktop.start('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`]);
  const send = async <Value>(method: string, path: string, body?: object): Promise<Value> => {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (response.ok) return value;
    const Fault = /page crash|Could not parse script result/.test(value.message) ? BrowserCrash : Error;
    throw new Fault(`WebDriver refused ${path}: ${value.error}. ${value.message}`);
  };
  await until('WebKitWebDriver to listen', () => send('GET', 'status').catch(() => undefined));
  const capabilities = { alwaysMatch: { timeouts: { script: 120_000 } } };
  const { sessionId } = await send<{ sessionId: string }>('POST', 'session', { capabilities });
  const post = <Value>(path: string, body = {}): Promise<Value> => send('POST', `session/${sessionId}/${path}`, body);
  const mouse = (action: object): Promise<unknown> =>
    post('actions', { actions: [{ type: 'pointer', id: 'mouse', actions: [action] }] });
  await post('window/rect', WINDOW);
  return {
    open: (url) => post('url', { url }),
    reload: () => post('refresh'),
    evaluate: (expression) => post('execute/sync', { script: `return (${expression});`, args: [] }),
    moveMouse: ([x, y]) => mouse({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 }),
    pressMouse: () => mouse({ type: 'pointerDown', button: 0 }),
    releaseMouse: () => mouse({ type: 'pointerUp', button: 0 }),
    close: () => send('DELETE', `session/${sessionId}`),
  };
}
