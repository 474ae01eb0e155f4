import type { Assignment } from '../assignment/assignment';
import { networkCost } from '../assignment/networkCost';
import type { Model } from '../network/model';
import { editedShipments } from '../scenario/editedShipments';
import { NO_EDITS } from '../scenario/scenario';
import { fitLine, type LineFit } from './lineFit';
import { changedTerminals, mapWithProgress, reassign, withShipments, type WhatIfOptions } from './whatIf';

const SCALES = Array.from({ length: 20 }, (_, step) => (step + 1) / 10);
const MARGINAL_STEPS = 10;
/** Of the mean shipment: enough that whole trucks average out, and never less than one package. */
const MARGINAL_STEP_SHARE = 0.02;

export interface ScaledNetwork {
  readonly scale: number;
  readonly packages: number;
  /** The network cost, and that cost over the one at a scale of 1. */
  readonly cost: number;
  readonly relativeCost: number;
  /** The terminals that would take another hub than they would at a scale of 1. */
  readonly changed: readonly number[];
}

export interface Scaling {
  readonly steps: readonly ScaledNetwork[];
  /** Relative cost against scale. A slope under 1 means that freight gets cheaper as it grows. */
  readonly fit: LineFit;
  /** The terminals that change hub at any scale. */
  readonly everChanged: readonly number[];
}

/** All freight scaled from 0.1 to 2, costed with the terminals on their present hubs. */
export function freightScaling(model: Model, present: Assignment, options: WhatIfOptions = {}): Scaling {
  const { network } = model;
  const settled = reassign(model, present, options);
  const costToday = networkCost(model, present).total;
  const steps = mapWithProgress(SCALES, options, (scale) => {
    const scaled = withShipments(
      model,
      editedShipments(network, { ...NO_EDITS, freightScale: scale }, network.terminals),
    );
    const cost = networkCost(scaled, present).total;
    const relativeCost = costToday > 0 ? cost / costToday : 1;
    return {
      scale,
      packages: scaled.freight.packages,
      cost,
      relativeCost,
      changed: changedTerminals(settled, reassign(scaled, settled, options)),
    };
  });
  return {
    steps,
    fit: fitLine(steps.map(({ scale, relativeCost }) => [scale, relativeCost])),
    everChanged: [...new Set(steps.flatMap(({ changed }) => changed))].sort((first, second) => first - second),
  };
}

export interface MarginalCost {
  readonly steps: readonly {
    readonly addedToEach: number;
    readonly addedPackages: number;
    readonly addedCost: number;
  }[];
  /** Added cost against added packages: its slope is the marginal cost. */
  readonly fit: LineFit;
  /** Today's network cost for each package. */
  readonly averageCost: number;
}

/** Adds the same few packages to every shipment, step by step, with the terminals left on their hubs. */
export function marginalCost(model: Model, assignment: Assignment, options: WhatIfOptions = {}): MarginalCost {
  const { shipments } = model.network;
  const count = shipments.packages.length;
  const costToday = networkCost(model, assignment).total;
  const step = Math.max(1, Math.round((MARGINAL_STEP_SHARE * model.freight.packages) / Math.max(1, count)));
  const additions = Array.from({ length: MARGINAL_STEPS + 1 }, (_, index) => index * step);
  const steps = mapWithProgress(additions, options, (addedToEach) => {
    const packages = shipments.packages.map((size) => Math.min(size + addedToEach, 2 ** 31 - 1));
    const grown = withShipments(model, { ...shipments, packages });
    const addedPackages = grown.freight.packages - model.freight.packages;
    return { addedToEach, addedPackages, addedCost: networkCost(grown, assignment).total - costToday };
  });
  return {
    steps,
    fit: fitLine(steps.map(({ addedPackages, addedCost }) => [addedPackages, addedCost])),
    averageCost: costToday / Math.max(1, model.freight.packages),
  };
}
