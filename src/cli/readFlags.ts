import { InputError } from '../engine/inputError';
import { SETTINGS, type Correction, type Question, type Setting } from '../io/corrections';
import { FIELDS } from '../io/recognise/fields';
import { listed } from '../io/wording';

const SETTING_NAMES = Object.keys(SETTINGS) as Setting[];
const FIELD_NAMES: readonly string[] = [...new Set(Object.values(FIELDS).flat())];

/** The flags that every command which reads a network takes, in the form of `parseArgs`. */
export const READ_FLAGS = Object.fromEntries(
  SETTING_NAMES.map((setting) => [setting, { type: 'string', multiple: true }]),
) as Record<Setting, { readonly type: 'string'; readonly multiple: true }>;

/** A flag's text is `VALUE` for every table, or `TABLE:VALUE` for one. */
function correctionOf(setting: Setting, text: string): Correction {
  if (setting === 'place') return { setting, value: text };
  const [, table, value] = /^(?:([^=]*):)?([^:=]*(?:=.*)?)$/s.exec(text) ?? [];
  const accepted = SETTINGS[setting];
  if (typeof accepted !== 'string' && !accepted.some((one) => one === value)) {
    throw new InputError(`--${setting} must be ${listed(accepted, 9, 'or')}, not "${value}".`);
  }
  if (setting === 'column' && !(value.includes('=') && FIELD_NAMES.includes(value.split('=')[0]))) {
    throw new InputError(`--column must be FIELD=HEADER, not "${value}". The fields are ${FIELD_NAMES.join(', ')}.`);
  }
  return { setting, value, table };
}

export function correctionsFrom(flags: Record<string, unknown>): Correction[] {
  return SETTING_NAMES.flatMap((setting) =>
    [flags[setting] ?? []].flat().map((text) => correctionOf(setting, String(text))),
  );
}

function flagOf({ setting, table, value }: Correction): string {
  const text = table === undefined ? value : `${table}:${value}`;
  return `--${setting} ${/^[\w:=./-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`}`;
}

/** The question with the flag for each of its answers. */
export function withFlags({ message, choices }: Question): InputError {
  const answers = choices.map(({ label, corrections }) => `  ${label}: ${corrections.map(flagOf).join(' ')}`);
  return new InputError([message, ...answers].join('\n'));
}
