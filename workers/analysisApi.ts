import { againstBooks, modelledTrucks, type Books, type RunPlan } from '../src/engine/analysis/books';
import { capacityUse, type CapacityUse } from '../src/engine/analysis/buildingUse';
import { lateCauses, loadsBought, type BoughtLoad, type LateCauses } from '../src/engine/analysis/costOfService';
import { dayPlans, type DayPlans } from '../src/engine/analysis/days';
import { fitToBooks, type Fit } from '../src/engine/analysis/fitToBooks';
import { freightProfile, type FreightProfile } from '../src/engine/analysis/freightProfile';
import { planProfile, type PlanProfile } from '../src/engine/analysis/planProfile';
import { freightScaling, marginalCost, type MarginalCost, type Scaling } from '../src/engine/analysis/scaling';
import { priceSensitivity, speedNetworks, type PriceStep, type SpeedNetwork } from '../src/engine/analysis/sensitivity';
import {
  daysBetweenTerminals,
  serviceChanges,
  ShipmentDays,
  type ServiceChanges,
} from '../src/engine/analysis/transitDays';
import type { History } from '../src/engine/network/history';
import { buildModel } from '../src/engine/network/model';
import type { Network } from '../src/engine/network/network';
import type { LoadPlan } from '../src/engine/plan/loadPlan';
import type { Plan } from '../src/engine/plan/plan';
import type { Layout } from './studyApi';

export interface VolumeAnswers {
  readonly scaling: Scaling;
  readonly marginal: MarginalCost;
}

export interface PriceEffect {
  readonly causes: LateCauses;
  readonly bought: readonly BoughtLoad[];
}

type OnProgress = (done: number) => void;

interface Planned extends Pick<Plan, 'loadPlan'> {
  readonly network: Network;
}

const daysOf = ({ network, loadPlan }: Planned): ShipmentDays => new ShipmentDays(buildModel(network), loadPlan);

export const analysisApi = {
  freight: (network: Network): FreightProfile => freightProfile(buildModel(network)),

  plan: (network: Network, plan: Pick<Plan, 'loadPlan' | 'lanes'>): PlanProfile =>
    planProfile(buildModel(network), plan),

  transitDays: ({ network, loadPlan }: Planned): Uint16Array => daysBetweenTerminals(buildModel(network), loadPlan),

  serviceChanges: (before: Planned, after: Planned): ServiceChanges => serviceChanges(daysOf(before), daysOf(after)),

  priceEffect({ network, loadPlan }: Planned, unpriced: LoadPlan): PriceEffect {
    const model = buildModel(network);
    return { causes: lateCauses(model, loadPlan), bought: loadsBought(model, loadPlan, unpriced) };
  },

  books(network: Network, plan: RunPlan): Books {
    const model = buildModel(network);
    return againstBooks(model, modelledTrucks(model, plan));
  },

  capacity: ({ network, loadPlan }: Planned): CapacityUse => capacityUse(buildModel(network), loadPlan),

  fit: (network: Network, plan: RunPlan, onProgress: OnProgress): Fit =>
    fitToBooks(buildModel(network), plan, onProgress),

  volume({ network, assignment, pins }: Layout, onProgress: OnProgress): VolumeAnswers {
    const model = buildModel(network);
    return {
      scaling: freightScaling(model, assignment, { pins, onProgress: (done) => onProgress(0.9 * done) }),
      marginal: marginalCost(model, assignment, { onProgress: (done) => onProgress(0.9 + 0.1 * done) }),
    };
  },

  days: (
    { network, assignment }: Layout,
    history: History,
    order: readonly number[],
    onProgress: OnProgress,
  ): DayPlans => dayPlans(buildModel(network), assignment, history, order, { onProgress }),

  prices: ({ network, assignment, pins }: Layout, onProgress: OnProgress): PriceStep[] =>
    priceSensitivity(buildModel(network), assignment, { pins, onProgress }),

  speed: ({ network, assignment, pins }: Layout, onProgress: OnProgress): SpeedNetwork[] =>
    speedNetworks(buildModel(network), assignment, { pins, onProgress }),
};

export type AnalysisApi = typeof analysisApi;
