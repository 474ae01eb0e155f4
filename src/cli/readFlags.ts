import { InputError } from '../engine/inputError';
import { SETTINGS, type Correction, type Offer, type Question, type Setting } from '../io/corrections';
import { FIELDS } from '../io/recognise/fields';
import { listed } from '../wording/text';
import type { Flag, Flags, FlagValues } from './command';

const SETTING_NAMES = Object.keys(SETTINGS) as Setting[];
const FIELD_NAMES: readonly string[] = [...new Set(Object.values(FIELDS).flat())];

const HELP: Record<Setting, string> = {
  'read-as': 'What a table is',
  'header-row': 'The row that heads a table; 0 for none',
  column: 'The column that holds a field, by its header or as #C',
  'distances-in': 'The unit of given distances',
  'times-in': 'The unit of the times of lanes and of promises',
  decimal: 'The decimal mark, where 1,234 or 1.234 could be either',
  encoding: 'The encoding of a text file, such as windows-1254',
  'matrix-rows': 'What the rows of a matrix are',
  'blank-origins': 'An empty origin repeats the one above, as in a pivot table',
  coordinates: 'For latitudes and longitudes that look wrong',
  place: 'Puts a site at a city, a ZIP code, coordinates or another site',
  unknown:
    'Leaves out bad rows of freight and of a load plan, and sites, current hubs and parameters that are not known',
  transfers: 'What the terminals become at which a load plan transfers freight',
  'two-places': 'What a name or an id is that turns up at two places',
  gather: 'Gathers the places of the freight to the nearest listed terminal, by town, or by three-digit ZIP code',
  'weights-in': 'Converts weights in several units to one',
  legs: 'Whether rows that are legs of one shipment count once',
  repeats: 'Whether rows that repeat a shipment, such as one for each charge, count once',
  'statuses-out': 'The statuses whose rows do not count, with commas between them, or none',
  'shared-days': "For a table's days that another table has too",
  currencies: 'Takes costs in several currencies as they stand',
  'hidden-rows': 'For the rows that a workbook hides',
  dates: 'The order of day and month, where 03/04 could be either',
  periods: 'Dates that lie a week or a month apart are single days',
  'days-covered': 'Divides undated freight or actuals that cover this many days',
};

function flagFor(setting: Setting): Flag {
  const accepted = SETTINGS[setting];
  const value = `${setting === 'place' ? '' : '[TABLE:]'}${typeof accepted === 'string' ? accepted : 'WORD'}`;
  const help =
    typeof accepted === 'string' ? HELP[setting] : `${HELP[setting]}: ${listed(accepted, accepted.length, 'or')}`;
  return { type: 'string', multiple: true, value, help };
}

/** The flags that every command which reads a network takes. */
export const READ_FLAGS: Flags = {
  scenario: { type: 'string', value: 'NAME', help: 'The scenario of a studio file (default: the one that was open)' },
  day: {
    type: 'string',
    value: 'DAY',
    help: 'For dated freight: mean (default), peak, monday to sunday, a date, or sum',
  },
  ...Object.fromEntries(SETTING_NAMES.map((setting) => [setting, flagFor(setting)])),
};

/** A flag's text is `VALUE` for every table, or `TABLE:VALUE` for one. */
function correctionOf(setting: Setting, text: string): Correction {
  if (setting === 'place') return { setting, value: text };
  const [, table, value] = /^(?:([^=]*):)?([^:=]*(?:=.*)?)$/s.exec(text) ?? [];
  const accepted = SETTINGS[setting];
  if (typeof accepted !== 'string' && !accepted.some((one) => one === value)) {
    throw new InputError(`--${setting} must be ${listed(accepted, accepted.length, 'or')}, not "${value}".`);
  }
  if (setting === 'column' && !(value.includes('=') && FIELD_NAMES.includes(value.split('=')[0]))) {
    throw new InputError(`--column must be FIELD=HEADER, not "${value}". The fields are ${FIELD_NAMES.join(', ')}.`);
  }
  return { setting, value, table };
}

export function correctionsFrom(flags: FlagValues): Correction[] {
  return SETTING_NAMES.flatMap((setting) =>
    [flags[setting] ?? []].flat().map((text) => correctionOf(setting, String(text))),
  );
}

function flagOf({ setting, table, value }: Correction): string {
  const text = table === undefined ? value : `${table}:${value}`;
  return `--${setting} ${/^[\w:=./-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`}`;
}

const answersOf = ({ choices }: Offer): string[] =>
  choices.map(({ label, corrections }) => `${label}: ${corrections.map(flagOf).join(' ')}`);

/** The question with the flag for each of its answers. */
export function withFlags(question: Question): InputError {
  const places = (question.unplaced?.ids ?? []).map(
    (id) =>
      `Place it at a city, a ZIP code, coordinates or another site: ${flagOf({ setting: 'place', value: `${id}=PLACE` })}`,
  );
  return new InputError([question.message, ...answersOf(question), ...places].join('\n  '));
}

export function offerAsNote(offer: Offer): string {
  return `${offer.message} ${answersOf(offer).join('; ')}`;
}
