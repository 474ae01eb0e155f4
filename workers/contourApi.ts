import type { Remote } from 'comlink';
import { drawContour, type Contour } from '../src/engine/contour/contour';
import { gridOnLand, type Grid } from '../src/engine/contour/grid';
import { PlacePricing, type PlacedHub, type PlacePricer, type PricedPlace } from '../src/engine/contour/placePricing';
import type { Survey } from '../src/engine/contour/survey';
import type { HubChange } from '../src/engine/location/hubChange';
import type { PricedPositions } from '../src/engine/location/rehoming';
import { buildModel } from '../src/engine/network/model';
import type { Position } from '../src/engine/network/network';
import { networkReceiver, sendLayoutOnce } from './networkMessage';
import type { HubOutcome, Layout, LayoutMessage } from './studyApi';

/** Prices places for a hub, and draws the contour. The worker holds the last layout sent. */
export class ContourApi {
  private readonly receive = networkReceiver();
  private held?: PlacePricing;
  private landMask?: Uint8Array;

  /** `landAddress` is that of `land.bin`, which is fetched once. */
  async grid(sites: readonly Position[], landAddress: string): Promise<Grid> {
    if (!this.landMask) {
      const response = await fetch(landAddress);
      if (!response.ok) throw new Error('the outline of the land could not be loaded.');
      this.landMask = new Uint8Array(await response.arrayBuffer());
    }
    return gridOnLand(sites, this.landMask);
  }

  sketch(layout: LayoutMessage | string, hub: PlacedHub, positions: readonly Position[]): PricedPositions {
    return this.hold(layout).sketch(hub, positions);
  }

  price(layout: LayoutMessage | string, hub: PlacedHub, positions: readonly Position[]): PricedPlace[] {
    return this.hold(layout).price(hub, positions);
  }

  priceOnDay(layout: LayoutMessage | string, ...question: Parameters<PlacePricing['priceOnDay']>): number[] {
    return this.hold(layout).priceOnDay(...question);
  }

  changeHub(layout: LayoutMessage | string, change: HubChange): Pick<HubOutcome, 'hubs' | 'assignment'> {
    const { model, assignment } = this.hold(layout).after(change);
    return { hubs: model.network.hubs, assignment };
  }

  draw(survey: Survey, offset: number): Contour {
    return drawContour(survey, offset);
  }

  private hold(layout: LayoutMessage | string): PlacePricing {
    if (typeof layout !== 'string')
      this.held = new PlacePricing(buildModel(this.receive(layout.network)), layout.assignment, layout.pins);
    if (!this.held) throw new Error('The worker holds no network.');
    return this.held;
  }
}

/** Runs a job on one of the contour's workers. One that is `dear` makes instant plans, and may be kept waiting. */
export type RunContourJob = <Result>(
  job: (api: Remote<ContourApi>) => Promise<Result>,
  dear: boolean,
) => Promise<Result>;

export function pricerOn(run: RunContourJob, layout: Layout, hub: PlacedHub): PlacePricer {
  return {
    sketch: (positions) => run((api) => api.sketch(sendLayoutOnce(api, layout), hub, positions), false),
    price: (positions) => run((api) => api.price(sendLayoutOnce(api, layout), hub, positions), true),
    priceOnDay: (...question) => run((api) => api.priceOnDay(sendLayoutOnce(api, layout), hub, ...question), true),
  };
}
