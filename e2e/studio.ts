import { test as base, expect, type BrowserContext, type Locator, type Page } from '@playwright/test';
import { WITHOUT_PAINTING } from '../scripts/browser';

export { expect };

const STUDIES = ['Shipment sizes', 'Why hubs pay', 'Geography', 'More or less volume', 'A high-speed network'];

type Point = { x: number; y: number };

/** The studio as a planner uses it. Every wait is on what the page shows, never on time. */
export class Studio {
  constructor(readonly page: Page) {}

  async open(sample: 'tiny' | 'small' | 'national' = 'small') {
    await this.page.goto(`./?sample=${sample}`);
    await this.finished();
  }

  status(): Locator {
    return this.page.locator('[data-status]');
  }

  async finished() {
    await expect(this.status()).toHaveAttribute('data-status', 'finished');
    await expect(this.figure('service')).toContainText('%');
  }

  /** The map has drawn all that it has been given. */
  async drawn() {
    await expect(this.page.locator('[data-drawn]')).toHaveAttribute('data-drawn', 'true');
  }

  figure(name: 'total' | 'change' | 'verdict' | 'service' | 'runs'): Locator {
    return this.page.locator(`[data-figure=${name}]`);
  }

  /** The finished total a day, as a number. */
  async total(): Promise<number> {
    await this.finished();
    return Number((await this.figure('total').innerText()).replace(/[^\d.]/g, ''));
  }

  async openTab(name: string) {
    await this.page.getByRole('tab', { name, exact: true }).click();
  }

  hub(name: string): Locator {
    // A hub that moves far takes its new town's name, and says where it was.
    return this.page.locator(`[data-hub]:is([aria-label^="Hub ${name}"], [aria-label*="moved from ${name}"])`);
  }

  async openView(name: string) {
    await this.openTab(STUDIES.includes(name) ? 'Method' : 'Freight');
    if (STUDIES.includes(name)) await this.page.getByRole('radio', { name: 'Studies' }).click();
    await this.page.getByRole('combobox', { name: 'View' }).selectOption(name);
  }

  /** Unfolds the selected hub's details. */
  async showDetails() {
    await this.page.getByRole('button', { name: 'Details', expanded: false }).click();
  }

  async fromPresentMenu(item: string) {
    await this.page.getByRole('button', { name: 'Present', exact: true }).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async centreOf(hub: string): Promise<Point> {
    const { x, y, width, height } = (await this.hub(hub).boundingBox())!;
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** Takes the hub this many pixels away, and keeps the button down. Gives where it was. */
  async holdHub(hub: string, by: Point): Promise<Point> {
    const from = await this.centreOf(hub);
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(from.x + by.x, from.y + by.y, { steps: 2 });
    await expect(this.status()).toHaveAttribute('data-status', 'dragging');
    return from;
  }

  async dragHub(hub: string, by: Point) {
    await this.holdHub(hub, by);
    await this.page.mouse.up();
    await this.finished();
  }
}

/** Also spares a test that needs no map the cost of drawing it in software. */
export const withoutWebGl = (context: BrowserContext) =>
  context.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
    };
  });

export const test = base.extend<{
  studio: Studio;
  guideSeen: boolean;
  painted: boolean;
  asksFigures: boolean;
  watchdog: void;
}>({
  guideSeen: [true, { option: true }],
  // A test that looks at the map's pixels must ask for them.
  painted: [false, { option: true }],

  // Opening one's own data asks for prices. A test that is not about them answers "Not now".
  asksFigures: [false, { option: true }],

  // Fails any test in which a page throws, breaks the content security policy, or turns to another host.
  watchdog: [
    async ({ context, guideSeen, painted }, run) => {
      const faults: string[] = [];
      context.on('weberror', (fault) => faults.push(fault.error().stack ?? fault.error().message));
      context.on('console', (message) => {
        if (/Content Security Policy|^deck:/.test(message.text()) && message.type() === 'error')
          faults.push(message.text());
      });
      context.on('request', (request) => {
        const { protocol, hostname } = new URL(request.url());
        if (/^(http|ws)/.test(protocol) && hostname !== '127.0.0.1') faults.push(`A request to ${request.url()}`);
      });
      if (guideSeen) await context.addInitScript(() => location.host && localStorage.setItem('linehaul.guide', 'seen'));
      if (!painted) await context.addInitScript(WITHOUT_PAINTING);
      await run();
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],

  studio: async ({ page, asksFigures }, run) => {
    const notNow = page.getByRole('button', { name: 'Not now' });
    if (!asksFigures) await page.addLocatorHandler(notNow, () => notNow.click());
    await run(new Studio(page));
  },
});
