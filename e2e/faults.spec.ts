import { PALETTES } from '../src/map/palette';
import { downloaded, drop, networkMenu, saved } from './files';
import { expect, test, withoutWebGl } from './studio';

/** Put before the plan worker's own script, it ends the first solver to be given a job, as a crash would. */
const CRASH_ONE_SOLVER = `{
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, transfers) {
    if (message.path?.[0] === 'warmUp') return postMessage.call(this, message, transfers);
    Worker.prototype.postMessage = postMessage;
    this.terminate();
    setTimeout(() => this.dispatchEvent(new ErrorEvent('error', { message: 'out of memory' })));
  };
}`;

test('without WebGL the page says why, and the figures survive a solver that fails or is stopped @large', async ({
  context,
  page,
  studio,
}) => {
  await withoutWebGl(context);
  let solverLoads = false;
  await context.route(/plan\.worker/, async (route) => {
    if (!solverLoads) return route.abort();
    const response = await route.fetch();
    await route.fulfill({ response, body: CRASH_ONE_SOLVER + (await response.text()) });
  });

  await page.goto('./?sample=small');
  await expect(page.getByRole('alert').filter({ hasText: 'The map cannot be drawn' })).toContainText('no WebGL 2');
  const notices = page.getByRole('region', { name: 'Notices' });
  await expect(notices).toContainText('The load plan could not be finished');
  await expect(studio.status()).toContainText('this is the best plan so far');
  await expect(studio.figure('total')).toHaveText(/^≈ \$[\d,]+$/);

  solverLoads = true;
  await notices.getByRole('button', { name: 'Solve again' }).click();
  await expect(notices).toContainText('The plan shown is valid');
  await studio.finished();

  await notices.getByRole('button', { name: 'Solve again' }).click();
  await studio.finished();
  await expect(studio.figure('total')).toHaveText(/^\$[\d,]+$/);
  await expect(notices).toBeEmpty();

  await context.unrouteAll();
  // The lowest factor on the largest sample takes long enough to be stopped.
  await page.goto('./?sample=national');
  await page.getByRole('slider', { name: 'Direct-load factor' }).press('Home');
  await expect(studio.status()).toContainText('Optimising loads');
  await studio.status().getByRole('button', { name: 'Cancel' }).click();
  await expect(studio.status()).toContainText('Stopped early: this is the best plan so far');
  await expect(studio.figure('total')).toHaveText(/^\$[\d,]+$/);
});

test('one hub, standing on a terminal, with no shipments at all, can be dragged @large', async ({
  context,
  page,
  studio,
}) => {
  await context.route('**/packed/tiny.json', async (route) => {
    const sample = await (await route.fetch()).json();
    const { latitude, longitude } = sample.terminals[2];
    const hubs = [{ ...sample.hubs[0], latitude, longitude, name: '<b>Şanlıurfa</b>' }];
    await route.fulfill({ json: { ...sample, hubs, matrix: sample.matrix.fill(0) } });
  });
  await studio.open('tiny');
  await studio.dragHub('<b>Şanlıurfa</b>', { x: -30, y: 30 });
  await expect(page.getByRole('region', { name: 'Cost contour' })).toContainText('Moving ');
  await expect(page.getByRole('list', { name: 'Changes' })).toContainText('Hub <b>Şanlıurfa</b> moved');
  await expect(page.getByRole('region', { name: 'Cost contour' })).toHaveAttribute('aria-busy', 'false');
  await studio.showDetails();
  await expect(page.getByRole('button', { name: 'Close hub' })).toBeDisabled();
  expect(await studio.total()).toBe(0);
  await expect(page.locator('body')).not.toContainText(/NaN|Infinity|could not/);
});

test('a drop is kept by a reload in the very task that makes it', async ({ page, studio }) => {
  await studio.open('tiny');
  await saved(page);
  const before = await studio.total();
  await studio.holdHub('Chicago', { x: 60, y: 40 });
  await page.evaluate(() => {
    addEventListener('pointerup', () => location.reload());
    // However long the reload takes, the page hears no more from its workers.
    Worker.prototype.postMessage = IDBDatabase.prototype.transaction = () => new Promise(() => {});
  });
  page.on('dialog', (dialog) => dialog.accept());
  await Promise.all([page.waitForEvent('load'), page.mouse.up()]);
  await expect(page.getByRole('list', { name: 'Changes' })).toContainText('moved');
  expect(await studio.total()).not.toBe(before);
});

const PACIFIC = {
  'terminals.csv': `id,name,latitude,longitude
AKL,Auckland,-36.85,174.76
WLG,Wellington,-41.29,174.78
NAN,Nadi,-17.8,177.42
LBS,Labasa,-16.43,179.37
APW,Apia,-13.83,-171.76
TBU,Nukualofa,-21.14,-175.2`,
  'hubs.csv': 'id,name,latitude,longitude\nH1,Hamilton,-37.79,175.28\nH2,Suva,-18.14,178.44',
  'shipments.csv': 'origin,destination,packages\nAKL,APW,900\nAPW,WLG,700\nNAN,TBU,300\nTBU,LBS,200\nWLG,NAN,400',
};

/** The colours of a PNG file at the points, or with none, every colour in it. */
const coloursIn = (page, png: Buffer, points?: { x: number; y: number }[]): Promise<string[]> =>
  page.evaluate(
    async ([base64, wanted]) => {
      const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      const bitmap = await createImageBitmap(new Blob([bytes]));
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d')!;
      context.drawImage(bitmap, 0, 0);
      const pixels = new Uint32Array(context.getImageData(0, 0, bitmap.width, bitmap.height).data.buffer);
      const found = wanted?.map(({ x, y }) => pixels[Math.round(y) * bitmap.width + Math.round(x)]) ?? new Set(pixels);
      const channel = (pixel, shift) => ((pixel >> shift) & 255).toString(16).padStart(2, '0');
      return [...found].map((pixel) => `#${channel(pixel, 0)}${channel(pixel, 8)}${channel(pixel, 16)}`);
    },
    [png.toString('base64'), points],
  );

test.describe('on the painted map', () => {
  test.use({ painted: true });

  async function expectHubDrawn(page, studio, hub: string) {
    await studio.drawn();
    const [colour] = await coloursIn(page, await page.screenshot(), [await studio.centreOf(hub)]);
    expect(PALETTES.light.hubs, hub).toContain(colour);
  }

  /** Gives the way to have the contexts back. */
  async function loseContexts(canvases) {
    const page = canvases.page();
    await canvases.evaluateAll((all) => {
      window.lost = all.map((canvas) => canvas.getContext('webgl2').getExtension('WEBGL_lose_context'));
      for (const context of window.lost) context.loseContext();
    });
    return () => page.evaluate(() => window.lost.forEach((context) => context.restoreContext()));
  }

  test('a lost WebGL context is told of, and the maps come back as they were @large', async ({ page, studio }) => {
    const warnings = page.getByRole('alert').filter({ hasText: 'graphics memory' });
    await studio.open('tiny');
    await studio.dragHub('Chicago', { x: 60, y: 40 });
    await page.getByRole('button', { name: 'Zoom out' }).click();
    await studio.drawn();
    const place = await studio.centreOf('Chicago');
    const restore = await loseContexts(page.locator('[data-drawn] canvas'));
    await expect(warnings).toHaveCount(1);
    await page.keyboard.press('Control+z');
    await page.keyboard.press('Control+y');
    await restore();
    await expect(warnings).toHaveCount(0);
    await expectHubDrawn(page, studio, 'Chicago');
    expect(await studio.centreOf('Chicago')).toEqual({ x: expect.closeTo(place.x), y: expect.closeTo(place.y) });

    await studio.openTab('Compare');
    const panes = page.locator('[data-pane-drawn=true]');
    await expect(panes).toHaveCount(2);
    const framed = await panes.first().getAttribute('data-camera');
    await page.getByRole('button', { name: 'Zoom both out' }).click();
    await expect(page.locator(`[data-pane-drawn=true]:not([data-camera="${framed}"])`)).toHaveCount(2);
    const camera = await panes.first().getAttribute('data-camera');
    const restoreBoth = await loseContexts(panes.locator('canvas'));
    await expect(warnings).toHaveCount(2);
    await restoreBoth();
    await expect(warnings).toHaveCount(0);
    await expect(page.locator(`[data-pane-drawn=true][data-camera="${camera}"]`)).toHaveCount(2);
    for (const pane of await panes.all())
      expect(await coloursIn(page, await pane.screenshot())).toContain(PALETTES.light.hubs[0]);
  });

  test('a network across the 180th meridian is drawn, dragged and pictured as one @large', async ({ page, studio }) => {
    await studio.open('tiny');
    await drop(page, ...Object.entries(PACIFIC).map(([name, text]) => ({ name, bytes: Buffer.from(text) })));
    await page.getByRole('dialog').getByRole('button', { name: /^Open/ }).click();
    await expect(networkMenu(page)).not.toContainText('tiny');
    await studio.finished();
    await studio.hub('Suva').click();
    await expect(page.getByRole('region', { name: 'Cost contour' })).toHaveAttribute('aria-busy', 'false');
    await expectHubDrawn(page, studio, 'Suva');

    // Web Mercator, from the two hubs' places on the screen.
    const [hamilton, suva] = [await studio.centreOf('Hamilton'), await studio.centreOf('Suva')];
    const north = (latitude) => (Math.asinh(Math.tan((latitude * Math.PI) / 180)) * 180) / Math.PI;
    const perDegree = (suva.x - hamilton.x) / (178.44 - 175.28);
    expect(perDegree).toBeGreaterThan(10);
    const toTonga = { x: perDegree * (360 - 175.2 - 178.44), y: perDegree * (north(-18.14) - north(-21.14)) };
    const alongSpoke = [0.1, 0.6].map((share) => ({ x: suva.x + share * toTonga.x, y: suva.y + share * toTonga.y }));
    expect(await coloursIn(page, await page.screenshot(), alongSpoke)).not.toContain(PALETTES.light.water);

    await studio.dragHub('Suva', toTonga);
    await expect(page.getByRole('list', { name: 'Changes' })).toContainText(/Nuku/);
    await expectHubDrawn(page, studio, 'Suva');

    const saving = downloaded(page.waitForEvent('download'));
    await studio.fromPresentMenu('Save for a slide');
    expect(await coloursIn(page, (await saving).bytes)).toEqual(
      expect.arrayContaining(PALETTES.light.hubs.slice(0, 2)),
    );
  });
});
