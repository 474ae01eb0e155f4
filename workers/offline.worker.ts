// The service worker. It keeps a whole build, so that the studio works offline and never mixes two versions.
// A newer build is fetched in the background, and takes over once every tab of the older one has closed.

interface LastingEvent extends Event {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const BUILD: { readonly version: string; readonly integrities: Readonly<Record<string, string>> };
declare const self: {
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void> };
  addEventListener(type: 'install' | 'activate' | 'fetch', listener: (event: LastingEvent) => void): void;
};

const { scope } = self.registration;
/** Studios under other paths of the same host keep caches of their own. */
const PREFIX = `linehaul ${scope} `;
const CACHE = PREFIX + BUILD.version;
const FETCHES_AT_ONCE = 4;

/** Fails where any file is of another build, as during an upload. The browser tries again at the next visit. */
async function keepBuild(): Promise<void> {
  const cache = await caches.open(CACHE);
  // Some hosts redirect index.html to the folder, and a browser refuses a redirected answer for a page.
  const waiting = Object.entries(BUILD.integrities).map(
    ([file, integrity]) =>
      new Request(new URL(file === 'index.html' ? '.' : file, scope), { cache: 'no-cache', integrity }),
  );
  const fetchEach = async (): Promise<void> => {
    for (let request = waiting.pop(); request; request = waiting.pop()) await cache.add(request);
  };
  await Promise.all(Array.from({ length: FETCHES_AT_ONCE }, fetchEach));
}

async function takeOver(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(request: Request): Promise<Response> {
  const address = request.url.split(/[?#]/)[0].replace(/index\.html$/, '');
  return (await caches.match(address, { cacheName: CACHE, ignoreVary: true })) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(keepBuild()));
self.addEventListener('activate', (event) => event.waitUntil(takeOver()));
self.addEventListener('fetch', (event) => event.request.method === 'GET' && event.respondWith(answer(event.request)));

export {};
