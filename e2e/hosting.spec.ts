import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { POLICY } from '../scripts/contentSecurityPolicy';
import { expect, test } from './studio';

test.use({ serviceWorkers: 'allow' });

test('the build works under a sub-path and a strict policy, and offline after the first visit @large', async ({
  page,
  studio,
}) => {
  const folder = '/tools/linehaul/';
  const files = sirv('dist/studio');
  const strays: string[] = [];
  const host = createServer((request, response) => {
    if (!request.url?.startsWith(folder)) strays.push(String(request.url));
    request.url = request.url?.slice(folder.length - 1);
    // As a header the policy binds the workers too, which the page's own meta element does not.
    files(request, response.setHeader('Content-Security-Policy', POLICY).setHeader('Cache-Control', 'no-store'));
  });
  await once(host.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${(host.address() as AddressInfo).port}${folder}`;

  try {
    await page.goto(`${address}?sample=tiny`);
    await studio.finished();
    await expect(page.locator('meta[http-equiv=Content-Security-Policy]')).toHaveAttribute('content', POLICY);
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
  } finally {
    host.close();
    host.closeAllConnections();
  }

  // Neither this sample, nor the contour, nor the names of cities were used while the host was up.
  await page.goto(`${address}?sample=small`);
  const first = await studio.total();
  await studio.holdHub('Atlanta', { x: -60, y: -30 });
  await expect(page.getByRole('status', { name: 'Effect of the drag' })).toContainText('near');
  await page.mouse.up();
  expect(await studio.total()).not.toBe(first);
  await expect(page.getByRole('region', { name: 'Cost contour' })).toHaveAttribute('aria-busy', 'false');
  await studio.drawn();
  expect(strays).toEqual([]);
});

test('a build with a file of another is not kept for offline use, until the host is whole again @large', async ({
  page,
}) => {
  const files = sirv('dist/studio');
  let isUploading = true;
  const host = createServer((request, response) => {
    if (request.url === '/blank') response.setHeader('Content-Type', 'text/html').end();
    else if (isUploading && request.url === '/packed/small.json') response.end('{ "of": "another build" }');
    else files(request, response);
  });
  await once(host.listen(0, '127.0.0.1'), 'listening');
  const install = () =>
    page.evaluate(async () => {
      const worker = (await navigator.serviceWorker.register('offline.js')).installing!;
      await new Promise((resolve) => worker.addEventListener('statechange', resolve));
      return worker.state;
    });

  try {
    await page.goto(`http://127.0.0.1:${(host.address() as AddressInfo).port}/blank`);
    expect(await install()).toBe('redundant');
    isUploading = false;
    expect(await install()).toBe('installed');
  } finally {
    host.close();
    host.closeAllConnections();
  }
});
