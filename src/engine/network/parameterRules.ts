import { InputError } from '../inputError';
import { readTimeOfDay } from './clock';
import { EMPTIES_MODELS, PLANNINGS, RELAY_SETTINGS, type ParameterName, type Parameters } from './parameters';

/** The first stage whose result a parameter changes: each stage builds on those before it. */
export type Stage = 'assignment' | 'routing' | 'empties' | 'analysis' | 'display';

export type ParameterKind =
  | {
      readonly type: 'number';
      readonly least: number;
      readonly most: number;
      readonly whole?: true;
      readonly or?: 'none';
    }
  | { readonly type: 'choice'; readonly choices: readonly string[] }
  | { readonly type: 'switch' }
  | { readonly type: 'time' }
  | { readonly type: 'text' };

export interface ParameterRule {
  readonly label: string;
  readonly meaning: string;
  readonly stage: Stage;
  readonly kind: ParameterKind;
}

const between = (least: number, most: number): ParameterKind => ({ type: 'number', least, most });
const whole = (least: number, most: number): ParameterKind => ({ type: 'number', least, most, whole: true });
const oneOf = (...choices: string[]): ParameterKind => ({ type: 'choice', choices });

function rule(stage: Stage, kind: ParameterKind, label: string, meaning: string): ParameterRule {
  return { stage, kind, label, meaning };
}

// prettier-ignore
export const PARAMETER_RULES: Record<ParameterName, ParameterRule> = {
  trailer_capacity: rule('assignment', whole(1, 1e7), 'Trailer capacity', 'Freight units in a full trailer'),
  trailer_cube: rule('assignment', { type: 'number', least: 1e-3, most: 1e9, or: 'none' }, 'Trailer cube', 'The space in a full trailer, in the unit of the freight’s cube'),
  trailers_per_truck: rule('assignment', whole(1, 3), 'Trailers per truck', 'Trailers that one tractor pulls'),
  cost_per_mile: rule('assignment', between(0, 1e9), 'Cost per mile', 'For one truck, full or empty'),
  cost_per_trip: rule('assignment', between(0, 1e9), 'Cost per trip', 'For one truck on a lane, whatever its length'),
  sort_cost: rule('assignment', between(0, 1e9), 'Sort cost', 'For one freight unit at each sort, where a hub gives none of its own'),
  road_factor: rule('assignment', between(0.1, 10), 'Road factor', 'Road distance over straight-line distance, where no distance is given'),
  speed: rule('assignment', between(1, 1000), 'Speed', 'Miles an hour'),
  unlisted_lanes: rule('assignment', oneOf('estimated', 'closed'), 'Unlisted lanes', 'Whether a lane with no given distance or term has an estimated distance, or is closed'),
  max_drive_hours: rule('assignment', between(0, 1e4), 'Longest drive to a hub', 'Hours at the wheel from a terminal to its hub'),
  max_hours_to_sort: rule('assignment', between(0, 1e4), 'Latest arrival for the sort', 'Hours by the clock from a terminal to its hub; driving west across a time zone gains one'),
  dual_assignment: rule('assignment', { type: 'switch' }, 'Dual assignment', 'A terminal may send through one hub and receive through another'),
  sort_capacity_policy: rule('assignment', oneOf('ignore', 'least-used', 'cheapest'), 'Sort capacities', 'Ignore them, or keep to them and take the least used or the cheapest hub when all are full'),
  no_feasible_hub_policy: rule('assignment', oneOf('cheapest', 'closest'), 'With no hub in reach', 'Which of its six closest hubs a terminal takes when none is within the time limits'),
  direct_load_factor: rule('routing', { type: 'number', least: 0, most: 1, or: 'none' }, 'Direct-load factor', 'The least share of a trailer that a direct load must fill'),
  relays: rule('routing', oneOf(...RELAY_SETTINGS), 'Relays', 'Which freight may go by way of other hubs to share a truck: none, only what stays on time, or any'),
  planning: rule('routing', oneOf(...PLANNINGS), 'Planning', 'Whether each day is planned afresh, or all days follow one standing table'),
  most_sorts: rule('routing', whole(1, 20), 'Most sorts', 'The most sorts that a search for a standing plan gives any freight'),
  min_load_factor: rule('analysis', between(0, 1), 'Thin-lane warning', 'Default lanes that are less full than this get a warning'),
  empties: rule('empties', oneOf(...EMPTIES_MODELS), 'Empties', 'How empty trailers and tractors get back to where they are needed'),
  hub_fixed_cost: rule('assignment', between(0, 1e12), 'Hub fixed cost', 'For each open hub and day, where a hub gives none of its own'),
  hub_opening_cost: rule('display', between(0, 1e13), 'Opening a hub', 'A one-off cost for each hub opened, for the payback time'),
  hub_moving_cost: rule('display', between(0, 1e13), 'Moving a hub', 'A one-off cost for each hub moved, for the payback time'),
  hub_closing_cost: rule('display', between(0, 1e13), 'Closing a hub', 'A one-off cost for each hub closed, for the payback time'),
  operating_days: rule('display', whole(1, 366), 'Operating days', 'Days in a year, for yearly figures'),
  sort_hours: rule('analysis', between(0, 1000), 'Hours for a sort', 'Mean time that freight spends at a hub that sorts it, where the hub gives none of its own'),
  sort_hours_deviation: rule('analysis', between(0, 1000), 'Spread of a sort', 'Standard deviation of the time for a sort, in hours'),
  pass_hours: rule('analysis', between(0, 1000), 'Hours to pass a hub', 'Mean time that a through trailer spends at a hub on its path'),
  pass_hours_deviation: rule('analysis', between(0, 1000), 'Spread of a pass', 'Standard deviation of the time to pass a hub, in hours'),
  on_time_deviations: rule('analysis', between(0, 10), 'On-time margin', 'Standard deviations to allow before freight counts as on time; 1.645 is 95 days in 100'),
  promise_hours: rule('analysis', between(0.1, 1e4), 'Promised hours', 'Hours promised for each started distance band'),
  promise_miles: rule('analysis', between(1, 1e5), 'Promise band', 'Miles in each distance band of the promise'),
  next_day_miles: rule('analysis', { type: 'number', least: 0, most: 1e5, or: 'none' }, 'Next-day reach', 'Miles within which one day is promised, with one more for each started band beyond; at none, the promised hours hold'),
  cut_time: rule('analysis', { type: 'time' }, 'Cut time', 'When freight is ready to leave a terminal that gives no time of its own'),
  due_time: rule('analysis', { type: 'time' }, 'Due time', 'When freight must reach a terminal that gives no time of its own, to be delivered that day'),
  late_cost: rule('assignment', between(0, 1e9), 'Price of lateness', 'For one freight unit and each started day past its promise; plans weigh it, but it is no cash'),
  co2_per_mile: rule('analysis', between(0, 1000), 'CO₂ per mile', 'Kilograms for one truck'),
  distance_unit: rule('display', oneOf('miles', 'kilometres'), 'Distance unit', 'The unit in which distances are shown'),
  currency: rule('display', { type: 'text' }, 'Currency', 'A code such as USD, EUR or TRY, or a symbol'),
  freight_unit: rule('display', { type: 'text' }, 'Freight unit', 'What freight is counted in, such as packages, pallets or kg'),
};

const LONGEST_TEXT = 24;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** What a parameter accepts, to follow the words "must be". */
export function describeAccepted(name: ParameterName): string {
  const { kind } = PARAMETER_RULES[name];
  switch (kind.type) {
    case 'number': {
      const [least, most] = [kind.least, kind.most].map((limit) => limit.toLocaleString('en-US'));
      return `a ${kind.whole ? 'whole ' : ''}number from ${least} to ${most}${kind.or ? `, or ${kind.or}` : ''}`;
    }
    case 'choice':
      return `one of ${kind.choices.join(', ')}`;
    case 'switch':
      return 'true or false';
    case 'time':
      return 'a time of day, such as 20:00';
    case 'text':
      return `text of 1 to ${LONGEST_TEXT} characters`;
  }
}

function readValue(kind: ParameterKind, text: string): number | string | boolean | undefined {
  const word = text.toLowerCase();
  switch (kind.type) {
    case 'number': {
      if (word === kind.or) return word;
      const value = DECIMAL.test(text) ? Number(text) : NaN;
      return value >= kind.least && value <= kind.most && (!kind.whole || Number.isInteger(value)) ? value : undefined;
    }
    case 'choice':
      return kind.choices.includes(word) ? word : undefined;
    case 'switch':
      return /^(true|yes|on|1)$/.test(word) ? true : /^(false|no|off|0)$/.test(word) ? false : undefined;
    case 'time':
      return readTimeOfDay(text);
    case 'text':
      return text.length >= 1 && text.length <= LONGEST_TEXT ? text : undefined;
  }
}

/** Reads one parameter as typed, with a decimal point, or throws an InputError that says what it accepts. */
export function parseParameter<Name extends ParameterName>(
  name: Name,
  typed: string | number | boolean,
): Parameters[Name] {
  const value = readValue(PARAMETER_RULES[name].kind, String(typed).trim());
  if (value === undefined) throw new InputError(`${name} must be ${describeAccepted(name)}, not "${typed}".`);
  return value as Parameters[Name];
}
