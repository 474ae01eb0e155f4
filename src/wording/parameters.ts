// Parameters are held in miles. These show and read them in the planner's own distance unit.
import { KILOMETRES_PER_MILE } from '../engine/network/distance';
import { PARAMETER_RULES } from '../engine/network/parameterRules';
import type { ParameterName, Parameters } from '../engine/network/parameters';

/** What turns a value that goes by kilometres into one that goes by miles. */
export const FROM_KILOMETRES: Partial<Record<ParameterName, number>> = {
  cost_per_mile: KILOMETRES_PER_MILE,
  co2_per_mile: KILOMETRES_PER_MILE,
  speed: 1 / KILOMETRES_PER_MILE,
  promise_miles: 1 / KILOMETRES_PER_MILE,
  next_day_miles: 1 / KILOMETRES_PER_MILE,
};

/** What a figure in the planner's units is multiplied by to give the parameter. */
export function unitFactor(name: ParameterName, { distance_unit }: Parameters): number {
  return distance_unit === 'kilometres' ? (FROM_KILOMETRES[name] ?? 1) : 1;
}

function inDistanceUnit(text: string, { distance_unit }: Parameters): string {
  return distance_unit === 'miles' ? text : text.replace('per mile', 'per km').replace('Miles', 'Kilometres');
}

export function labelOfParameter(name: ParameterName, parameters: Parameters): string {
  return inDistanceUnit(PARAMETER_RULES[name].label, parameters);
}

export function meaningOfParameter(name: ParameterName, parameters: Parameters): string {
  return inDistanceUnit(PARAMETER_RULES[name].meaning, parameters);
}

export function shownParameter(name: ParameterName, parameters: Parameters): string {
  const value = parameters[name];
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value === 'string') return value;
  const factor = unitFactor(name, parameters);
  return String(factor === 1 ? +value.toPrecision(12) : +(value / factor).toPrecision(5));
}
