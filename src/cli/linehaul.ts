#!/usr/bin/env node
import { version } from '../../package.json';
import { InputError, isInputError } from '../engine/inputError';
import { commandHelp, overallHelp, type Command } from './command';
import { contour } from './commands/contour';
import { improve } from './commands/improve';
import { inspect } from './commands/inspect';
import { locate } from './commands/locate';
import { pHub } from './commands/pHub';
import { serve } from './commands/serve';
import { solve } from './commands/solve';
import { whatIf } from './commands/whatIf';
import { parseFlags } from './flags';

const COMMANDS = new Map<string, Command>([
  ['serve', serve],
  ['solve', solve],
  ['inspect', inspect],
  ['improve', improve],
  ['locate', locate],
  ['what-if', whatIf],
  ['contour', contour],
  ['p-hub', pHub],
]);

async function main(words: readonly string[]): Promise<void> {
  const [first = '', ...rest] = words;
  const named = COMMANDS.get(first);
  if (first === '--version') return console.log(version);
  if (first === 'help' || words.includes('--help') || words.includes('-h')) {
    const subject = named ?? COMMANDS.get(rest[0]);
    return console.log(subject ? commandHelp(subject) : overallHelp([...COMMANDS.values()]));
  }
  if (!named && first !== '' && !first.startsWith('-')) {
    throw new InputError(`"${first}" is not a command. The commands are ${[...COMMANDS.keys()].join(', ')}.`);
  }
  const command = named ?? serve;
  const { operands, values, inOrder } = parseFlags(named ? rest : words, command.flags);
  await command.run(operands, values, inOrder);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(isInputError(error) ? `linehaul: ${error.message}` : error);
  process.exitCode = isInputError(error) ? 2 : 1;
}
