export interface Flag {
  readonly type: 'string' | 'boolean';
  readonly multiple?: boolean;
  /** What stands for its value in the help, such as `DIR`. */
  readonly value?: string;
  readonly help?: string;
}

export type Flags = Readonly<Record<string, Flag>>;
export type FlagValues = Readonly<Record<string, string | boolean | (string | boolean)[] | undefined>>;

/** Results go to standard output, and all else to standard error. Bad input throws an InputError before anything is written. */
export interface Command {
  /** What follows `linehaul` in the help. */
  readonly usage: string;
  readonly summary: string;
  readonly flags: Flags;
  run(operands: readonly string[], values: FlagValues): Promise<void>;
}

const WIDTH = 100;

function columns(rows: readonly (readonly [string, string])[]): string {
  const indent = 4 + Math.max(...rows.map(([left]) => left.length));
  const wrapped = (text: string): string[] =>
    text.match(new RegExp(`\\S.{0,${Math.max(30, WIDTH - indent) - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];
  return rows
    .map(([left, right]) => `  ${left}`.padEnd(indent) + wrapped(right).join(`\n${' '.repeat(indent)}`))
    .join('\n');
}

export function overallHelp(commands: readonly Command[]): string {
  return [
    'Linehaul Studio designs less-than-truckload and parcel networks.',
    columns(commands.map(({ usage, summary }) => [`linehaul ${usage}`, summary])),
    'NETWORK is a folder, a workbook, a saved studio file, or several files in any order.\n`linehaul COMMAND --help` lists the flags of a command.',
  ].join('\n\n');
}

export function commandHelp({ usage, summary, flags }: Command): string {
  const rows = Object.entries(flags).map(
    ([name, { value, help }]) => [`--${name}${value ? ` ${value}` : ''}`, help ?? ''] as const,
  );
  return [`linehaul ${usage}`, summary, ...(rows.length > 0 ? [columns(rows)] : [])].join('\n\n');
}
