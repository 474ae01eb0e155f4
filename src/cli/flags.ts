import { parseArgs } from 'node:util';
import { InputError } from '../engine/inputError';
import { describeAccepted, PARAMETER_RULES, parseParameter } from '../engine/network/parameterRules';
import { DEFAULT_PARAMETERS, PARAMETER_NAMES, type ParameterName, type Parameters } from '../engine/network/parameters';
import { inFull, parseWritten } from '../io/numbers';
import type { Flags, FlagValues, GivenFlag } from './command';

const flagOf = (name: ParameterName): string => name.replaceAll('_', '-');
const isSwitch = (name: ParameterName): boolean => PARAMETER_RULES[name].kind.type === 'switch';

/** Every parameter as a flag: `--direct-load-factor 0.4`. */
export const PARAMETER_FLAGS: Flags = Object.fromEntries(
  PARAMETER_NAMES.map((name) => [
    flagOf(name),
    {
      type: 'string',
      value: 'VALUE',
      help: `${PARAMETER_RULES[name].meaning}: ${describeAccepted(name)} (default ${DEFAULT_PARAMETERS[name]})`,
    },
  ]),
);

const SWITCHES = new Set(PARAMETER_NAMES.filter(isSwitch).map((name) => `--${flagOf(name)}`));

export function parseFlags(
  words: readonly string[],
  flags: Flags,
): { operands: string[]; values: FlagValues; inOrder: GivenFlag[] } {
  // A switch may stand alone, or be given a value like any other parameter.
  const args = words.map((word, index) =>
    SWITCHES.has(word) && !/^(true|false|yes|no|on|off|0|1)$/i.test(words[index + 1] ?? '') ? `${word}=true` : word,
  );
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { type, multiple = false }]) => [name, { type, multiple }]),
  );
  const { positionals, values, tokens } = parseArgs({
    args,
    options,
    allowPositionals: true,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(flags, token.name))
      throw new InputError(`${token.rawName} is not a flag of this command. See --help.`);
    const lacksValue = token.value === undefined || (!token.inlineValue && token.value.startsWith('--'));
    if (flags[token.name].type === 'string' && lacksValue) throw new InputError(`${token.rawName} needs a value.`);
    if (flags[token.name].type === 'boolean' && token.inlineValue)
      throw new InputError(`${token.rawName} takes no value.`);
  }
  return { operands: positionals, values, inOrder: tokens.filter((token) => token.kind === 'option') };
}

/** Money may be written as `2M` or `500k`. */
function flagValue(name: ParameterName, text: string): string | number {
  const written = name.includes('cost') && /^[\d.]+[a-z]+$/i.test(text) ? parseWritten(text) : undefined;
  const { point, unit } = inFull(written ?? {});
  return unit ? text : (point ?? text);
}

/** The parameters that the flags set. */
export function parameterFlags(values: FlagValues): Partial<Parameters> {
  const given = PARAMETER_NAMES.filter((name) => values[flagOf(name)] !== undefined);
  return Object.fromEntries(
    given.map((name) => [name, parseParameter(name, flagValue(name, String(values[flagOf(name)])))]),
  );
}

export function requiredFlag(values: FlagValues, name: string): string {
  if (!values[name]) throw new InputError(`--${name} is required. See --help.`);
  return String(values[name]);
}

export function choiceFlag<Choice extends string>(
  values: FlagValues,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  if (values[name] === undefined) return undefined;
  const choice = choices.find((option) => option === values[name]);
  if (!choice) throw new InputError(`--${name} must be one of ${choices.join(', ')}, not "${values[name]}".`);
  return choice;
}

export function wholeFlag(values: FlagValues, name: string, least: number, most: number): number | undefined {
  if (values[name] === undefined) return undefined;
  const value = /^\d+$/.test(String(values[name])) ? Number(values[name]) : NaN;
  if (!(value >= least && value <= most))
    throw new InputError(`--${name} must be a whole number from ${least} to ${most}, not "${values[name]}".`);
  return value;
}

export function seedFlag(values: FlagValues): number {
  return wholeFlag(values, 'seed', 0, 2 ** 32 - 1) ?? 1;
}
