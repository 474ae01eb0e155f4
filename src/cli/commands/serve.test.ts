import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { afterAll, expect, test } from 'vitest';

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
