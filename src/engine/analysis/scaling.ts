import { changedTerminals, type Assignment } from '../network/assignment';
import { withShipments, type Model } from '../network/model';
import { networkCost } from '../plan/networkCost';
import { editedShipments } from '../scenario/editedShipments';
import { NO_EDITS } from '../scenario/scenario';
import { mapWithProgress, reassign, type WhatIfOptions } from './whatIf';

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
    const shipments = editedShipments(network, { ...NO_EDITS, freightScale: scale }, network.terminals);
    const scaled = withShipments(model, shipments);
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

export interface LineFit {
  readonly intercept: number;
  readonly slope: number;
  /** R squared: the share of the variation that the line explains. */
  readonly explained: number;
}

/** The least-squares line; a level one where every x is the same. */
export function fitLine(points: readonly (readonly [x: number, y: number])[]): LineFit {
  const mean = (value: (x: number, y: number) => number): number =>
    points.reduce((sum, [x, y]) => sum + value(x, y), 0) / points.length;
  const meanX = mean((x) => x);
  const meanY = mean((_, y) => y);
  const varianceX = mean((x) => (x - meanX) ** 2);
  const varianceY = mean((_, y) => (y - meanY) ** 2);
  const covariance = mean((x, y) => (x - meanX) * (y - meanY));
  const slope = varianceX > 0 ? covariance / varianceX : 0;
  return { intercept: meanY - slope * meanX, slope, explained: varianceY > 0 ? (slope * covariance) / varianceY : 1 };
}
