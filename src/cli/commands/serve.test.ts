import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { studioServer } from './serve';

const server = spawn(process.execPath, ['dist/cli/linehaul.js', '--port', '0']);
afterAll(() => server.kill());
const { hostname, port } = new URL(/http:\S+/.exec(String(await once(server.stdout, 'data')))![0]);

/** Sends the path as written; `fetch` would tidy it first. */
async function statusOf(path: string, method = 'GET') {
  const [response] = await once(request({ hostname, port, path, method }).end(), 'response');
  response.resume();
  return response.statusCode;
}

test('the studio is served on loopback', async () => {
  expect(hostname).toBe('127.0.0.1');
  expect([await statusOf('/'), await statusOf('/?sample=tiny'), await statusOf('/samples/tiny/hubs.csv')]).toEqual([
    200, 200, 200,
  ]);
  expect(await statusOf('/', 'POST')).toBe(405);
});

test.each([
  '/../cli/linehaul.js',
  '/../../package.json',
  '/%2e%2e/%2e%2e/package.json',
  '/..%2f..%2fpackage.json',
  '/%E0%A4%A',
  '/%00',
])('nothing outside the build is served: %s', async (path) => {
  expect(await statusOf(path)).toBe(404);
  expect(await statusOf('/')).toBe(200);
});

test('a port in use is named', () => {
  const second = spawnSync(process.execPath, ['dist/cli/linehaul.js', '--port', port], { encoding: 'utf8' });
  expect(second).toMatchObject({ status: 2, stderr: expect.stringContaining(`Port ${port} is in use`) });
});

test('a file that has gone is not found, and one that cannot be read ends only its own answer', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'linehaul-served-'));
  for (const name of ['index.html', 'gone.js', 'going.js']) writeFileSync(join(folder, name), 'first');
  const own = studioServer(folder);
  onTestFinished(() => {
    own.close().closeAllConnections();
    rmSync(folder, { recursive: true });
  });
  await once(own.listen(0, '127.0.0.1'), 'listening');
  const get = (name, headers?) => fetch(`http://127.0.0.1:${own.address().port}/${name}`, { headers });

  rmSync(join(folder, 'gone.js'));
  expect((await get('gone.js')).status).toBe(404);
  // This runs after the file has been found, and before it is opened.
  own.once('request', () => rmSync(join(folder, 'going.js')));
  await expect(get('going.js')).rejects.toThrow('fetch failed');
  await expect(get('', { range: 'bytes=3-1' })).rejects.toThrow('fetch failed');
  writeFileSync(join(folder, 'index.html'), 'built again');
  expect(await (await get('')).text()).toBe('built again');
});
