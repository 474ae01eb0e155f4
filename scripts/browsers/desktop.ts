import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { setTimeout as pause } from 'node:timers/promises';

export const WINDOW = { width: 1280, height: 720 };
const PATIENCE_MILLISECONDS = 120_000;
const POLL_MILLISECONDS = 100;

/** Gives the first answer that is not empty. The limit only ends a run that has already failed. */
export async function until<Answer>(what: string, ask: () => Promise<Answer>): Promise<NonNullable<Answer>> {
  for (const limit = Date.now() + PATIENCE_MILLISECONDS; Date.now() < limit; await pause(POLL_MILLISECONDS)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Waited in vain for ${what}.`);
}

/** What a browser runs on: a screen in memory, a home folder of its own, and a proxy that refuses everything. */
export class Desktop {
  readonly home = mkdtempSync(join(tmpdir(), 'linehaul-browsers-'));
  private readonly proxy = createServer((socket) => socket.destroy());
  private readonly children: ChildProcess[] = [];
  private display = '';

  get proxyPort(): number {
    return (this.proxy.address() as AddressInfo).port;
  }

  get environment(): Record<string, string> {
    const proxy = `http://127.0.0.1:${this.proxyPort}`;
    return {
      PATH: process.env.PATH ?? '',
      HOME: this.home,
      XDG_RUNTIME_DIR: this.home,
      LANG: 'C.UTF-8',
      DISPLAY: this.display,
      LIBGL_ALWAYS_SOFTWARE: '1',
      http_proxy: proxy,
      https_proxy: proxy,
      no_proxy: '127.0.0.1',
      // None of the machine's own services is used.
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      DBUS_SYSTEM_BUS_ADDRESS: 'disabled:',
      GSETTINGS_BACKEND: 'memory',
      NO_AT_BRIDGE: '1',
    };
  }

  async open(): Promise<void> {
    await once(this.proxy.listen(0, '127.0.0.1'), 'listening');
    const words = ['-displayfd', '3', '-nolisten', 'tcp', '-noreset', '-screen', '0', '1400x900x24'];
    const screen = await this.start('Xvfb', words, ['ignore', 'ignore', 'ignore', 'pipe']);
    const [number] = await Promise.race([once(screen.stdio[3] as Readable, 'data'), once(screen, 'exit')]);
    if (!Buffer.isBuffer(number)) throw new Error('Xvfb gave no screen.');
    this.display = `:${String(number).trim()}`;
  }

  /** In a process group of its own, so that whatever it starts in turn is ended with it. */
  async start(program: string, words: string[], stdio: SpawnOptions['stdio'] = 'ignore'): Promise<ChildProcess> {
    const child = spawn(program, words, { env: this.environment, stdio, detached: true });
    await once(child, 'spawn').catch((cause: unknown) => {
      throw new Error(`${program} could not be started. \`.ci/run\` names the packages to install.`, { cause });
    });
    this.children.push(child);
    return child;
  }

  async close(): Promise<void> {
    for (const child of this.children.splice(0).reverse()) {
      if (child.exitCode !== null || child.signalCode !== null) continue;
      process.kill(-child.pid!);
      await once(child, 'exit');
    }
    this.proxy.close();
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
