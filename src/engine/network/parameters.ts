export const EMPTIES_MODELS = ['none', 'continuous', 'stepwise', 'combined', 'balanced'] as const;
export type EmptiesModel = (typeof EMPTIES_MODELS)[number];

export const RELAY_SETTINGS = ['none', 'on-time', 'any'] as const;
/** Which packages may go by way of other hubs than their own two. */
export type RelaySetting = (typeof RELAY_SETTINGS)[number];

export const PLANNINGS = ['daily', 'standing'] as const;
/** A daily plan is made for one known day. A standing plan is one table for all days. */
export type Planning = (typeof PLANNINGS)[number];

/** The least share of a trailer that a direct load must fill, or `none` for no direct loads. */
export type DirectLoadFactor = number | 'none';

/** Named as planners write them in `parameters.csv`. Distances are miles whatever `distance_unit` shows. */
export interface Parameters {
  readonly trailer_capacity: number;
  readonly trailer_cube: number | 'none';
  readonly trailers_per_truck: number;
  readonly cost_per_mile: number;
  readonly cost_per_trip: number;
  readonly sort_cost: number;
  readonly road_factor: number;
  readonly speed: number;
  readonly unlisted_lanes: 'estimated' | 'closed';
  readonly max_drive_hours: number;
  readonly max_hours_to_sort: number;
  readonly dual_assignment: boolean;
  readonly sort_capacity_policy: 'ignore' | 'least-used' | 'cheapest';
  readonly no_feasible_hub_policy: 'cheapest' | 'closest';
  readonly direct_load_factor: DirectLoadFactor;
  readonly relays: RelaySetting;
  readonly planning: Planning;
  readonly most_sorts: number;
  readonly min_load_factor: number;
  readonly empties: EmptiesModel;
  readonly hub_fixed_cost: number;
  readonly hub_opening_cost: number;
  readonly hub_moving_cost: number;
  readonly hub_closing_cost: number;
  readonly operating_days: number;
  readonly sort_hours: number;
  readonly sort_hours_deviation: number;
  readonly pass_hours: number;
  readonly pass_hours_deviation: number;
  readonly on_time_deviations: number;
  readonly promise_hours: number;
  readonly promise_miles: number;
  readonly next_day_miles: number | 'none';
  /** Times of day are written `20:00`, in local standard time. */
  readonly cut_time: string;
  readonly due_time: string;
  /** For one package and each started day past its promise. */
  readonly late_cost: number;
  readonly co2_per_mile: number;
  readonly distance_unit: 'miles' | 'kilometres';
  readonly currency: string;
  readonly freight_unit: string;
}

export type ParameterName = keyof Parameters;

export const DEFAULT_PARAMETERS: Parameters = {
  trailer_capacity: 1000,
  trailers_per_truck: 2,
  cost_per_mile: 1,
  cost_per_trip: 0,
  sort_cost: 0.25,
  road_factor: 1.2,
  speed: 50,
  max_drive_hours: 8,
  max_hours_to_sort: 10,
  dual_assignment: false,
  sort_capacity_policy: 'least-used',
  no_feasible_hub_policy: 'cheapest',
  direct_load_factor: 0.75,
  relays: 'none',
  min_load_factor: 0.3,
  empties: 'balanced',
  hub_fixed_cost: 0,
  operating_days: 300,
  sort_hours: 16,
  sort_hours_deviation: 2,
  pass_hours: 8,
  pass_hours_deviation: 1,
  on_time_deviations: 1.645,
  promise_hours: 24,
  promise_miles: 500,
  co2_per_mile: 1.6,
  distance_unit: 'miles',
  currency: 'USD',
  freight_unit: 'packages',
  hub_opening_cost: 0,
  hub_moving_cost: 0,
  hub_closing_cost: 0,
  next_day_miles: 'none',
  cut_time: '20:00',
  due_time: '08:00',
  late_cost: 0,
  trailer_cube: 'none',
  unlisted_lanes: 'estimated',
  planning: 'daily',
  most_sorts: 3,
};

export const PARAMETER_NAMES = Object.keys(DEFAULT_PARAMETERS) as ParameterName[];

export function isParameterName(name: string): name is ParameterName {
  return Object.hasOwn(DEFAULT_PARAMETERS, name);
}

/** The fewest packages that a direct trailer may carry; Infinity where there are no direct loads. */
export function minimumDirectLoad(parameters: Parameters): number {
  const factor = parameters.direct_load_factor;
  // 0.07 * 100 is a hair over 7 in floating point.
  return factor === 'none' ? Infinity : Math.max(1, Math.ceil(factor * parameters.trailer_capacity - 1e-9));
}

/** The packages that one truck pulls. */
export function truckCapacity(parameters: Parameters): number {
  return parameters.trailer_capacity * parameters.trailers_per_truck;
}
