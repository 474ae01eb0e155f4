import { expose } from 'comlink';
import type { Costing } from '../src/engine/assignment/networkCost';
import { isLand } from '../src/engine/contour/landMask';
import { surveyContour, type Contour } from '../src/engine/contour/survey';
import { Rehoming } from '../src/engine/location/rehoming';
import { buildModel } from '../src/engine/network/model';
import type { Layout } from './study.worker';

const POINTS = 3000;

let survey: Generator<Contour | undefined, void> | undefined;

/** One survey at a time, a batch of points to a call, so that a newer one never waits long. */
const contour = {
  begin({ network, assignment, pins }: Layout, hub: number | 'new', costing: Costing, landMask: Uint8Array): void {
    const rehoming = new Rehoming(buildModel(network), assignment, pins);
    survey = surveyContour({
      sites: [...network.terminals, ...network.hubs],
      isLand: (position) => isLand(landMask, position),
      price: (positions) => rehoming.price(hub, positions, costing),
      start: hub === 'new' ? undefined : network.hubs[hub],
      points: POINTS,
    });
  },

  /** A picture at the end of each pass; the last is `done`. */
  advance(): Contour | undefined {
    if (!survey) throw new Error('No contour has been begun.');
    return survey.next().value ?? undefined;
  },
};

export type ContourApi = typeof contour;

expose(contour);
