import { expose } from 'comlink';
import type { Costing } from '../src/engine/assignment/networkCost';
import { isLand } from '../src/engine/contour/landMask';
import { priceContour, type Contour } from '../src/engine/contour/contour';
import { Rehoming } from '../src/engine/location/rehoming';
import { buildModel } from '../src/engine/network/model';
import { sitesOf } from '../src/engine/network/network';
import { networkReceiver } from './networkMessage';
import type { LayoutMessage } from './studyApi';

const POINTS = 3000;

const receive = networkReceiver();
let landMask: Uint8Array | undefined;
let survey: Generator<Contour | undefined, void> | undefined;

/** One survey at a time. */
const contour = {
  /** Needed before the first survey. */
  async loadLand(address: string): Promise<void> {
    const response = await fetch(address);
    if (!response.ok) throw new Error('the outline of the land could not be loaded.');
    landMask = new Uint8Array(await response.arrayBuffer());
  },

  /** Gives the first picture. */
  begin(
    { network: sent, assignment, pins }: LayoutMessage,
    hub: number | 'new',
    costing: Costing,
  ): Promise<Contour | undefined> {
    const network = receive(sent);
    const mask = landMask;
    if (!mask) throw new Error('The outline of the land has not been loaded.');
    const rehoming = new Rehoming(buildModel(network), assignment, pins);
    survey = priceContour({
      sites: sitesOf(network),
      isLand: (position) => isLand(mask, position),
      price: (positions) => rehoming.price(hub, positions, costing),
      start: hub === 'new' ? undefined : network.hubs[hub],
      points: POINTS,
    });
    return contour.nextPicture();
  },

  /** The picture at the end of the next pass; the last is `done`. A survey that is given up has none. */
  async nextPicture(): Promise<Contour | undefined> {
    for (let step = survey?.next(); step && !step.done; step = survey?.next()) {
      if (step.value) return step.value;
      // Lets `giveUp` be heard.
      await new Promise((resolve) => setTimeout(resolve));
    }
  },

  giveUp(): void {
    survey = undefined;
  },
};

export type ContourApi = typeof contour;

expose(contour);
