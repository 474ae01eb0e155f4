import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError } from '../../engine/inputError';
import type { Command } from '../command';
import { wholeFlag } from '../flags';

const LOOPBACK = '127.0.0.1';
/** The browser keeps saved work by address, so the studio comes back to the same port when it can. */
const USUAL_PORT = 5252;

export const serve: Command = {
  usage: '[serve] [--port N]',
  summary: 'Serves the studio on this computer alone, and prints its address.',
  flags: { port: { type: 'string', value: 'N', help: `The port, or 0 for any that is free (default ${USUAL_PORT})` } },
  async run(operands, values) {
    if (operands.length > 0)
      throw new InputError(`"${operands[0]}" is not understood here. A command must come first; see --help.`);
    const port = wholeFlag(values, 'port', 0, 65535);
    const server = studioServer(fileURLToPath(new URL(/* @vite-ignore */ '../studio', import.meta.url)));
    try {
      await listen(server, port ?? USUAL_PORT);
    } catch (error) {
      const cause = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'is in use' : 'is not allowed';
      if (port !== undefined) throw new InputError(`Port ${port} ${cause}. Choose another with --port.`);
      console.error(
        `Port ${USUAL_PORT} ${cause}. Work that the browser saved at that address will not show at this one.`,
      );
      await listen(server, 0);
    }
    console.log(`Linehaul Studio is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
  },
};

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, LOOPBACK), 'listening');
}

/** Serves the files within the folder as they are at each request, since it may be built again meanwhile. */
export function studioServer(folder: string): Server {
  if (!existsSync(folder)) throw new InputError('The studio has not been built. Run `npm run build` first.');
  const files = sirv(folder, {
    dev: true,
    etag: true,
    setHeaders(response) {
      response.setHeader('Cache-Control', 'no-cache');
      response.setHeader('X-Content-Type-Options', 'nosniff');
    },
  });
  return createServer((request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    // sirv handles no fault in reading a file. One must end this answer, and not the server.
    const giveUp = (): void => void response.destroy();
    response.on('pipe', (file) => file.on('error', giveUp));
    try {
      files(request, response);
    } catch {
      giveUp();
    }
  });
}
