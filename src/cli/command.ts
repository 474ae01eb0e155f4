export interface Flag {
  readonly type: 'string' | 'boolean';
  readonly multiple?: boolean;
  /** What stands for its value in the help, such as `DIR`. */
  readonly value?: string;
  readonly help?: string;
}

export type Flags = Readonly<Record<string, Flag>>;
export type FlagValues = Readonly<Record<string, string | boolean | (string | boolean)[] | undefined>>;

export interface GivenFlag {
  readonly name: string;
  readonly value?: string;
}

/** Results go to standard output, and all else to standard error. Bad input throws an InputError before anything is written. */
export interface Command {
  /** What follows `linehaul` in the help. */
  readonly usage: string;
  readonly summary: string;
  readonly flags: Flags;
  run(operands: readonly string[], values: FlagValues, inOrder: readonly GivenFlag[]): Promise<void>;
}
