import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

/** Has the built command of a checkout or an installed package serve the studio for as long as `work` takes. */
export async function whileServing<Result>(work: (address: string) => Promise<Result>, folder = '.'): Promise<Result> {
  const server = spawn(process.execPath, [join(folder, 'dist/cli/linehaul.js'), '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'exit');
  try {
    const [printed] = await Promise.race([once(server.stdout, 'data'), ended]);
    const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(printed))?.[0];
    if (!address) throw new Error('The command printed no loopback address. Run `npm run build` first.');
    return await work(address);
  } finally {
    server.kill();
    await ended;
  }
}
