import { readFile } from 'node:fs/promises';
import { InputError } from '../../engine/inputError';
import { parseApFile } from '../../engine/location/apFile';
import { solvePHubMedian } from '../../engine/location/pHubMedian';
import type { Command } from '../command';
import { requiredFlag, seedFlag, wholeFlag } from '../flags';

export const pHub: Command = {
  usage: 'p-hub FILE --hubs P',
  summary: 'Solves the p-hub median problem of an OR-Library AP file, and prints JSON.',
  flags: {
    hubs: { type: 'string', value: 'P', help: 'The number of hubs' },
    seed: { type: 'string', value: 'N', help: 'For the search (default 1)' },
  },
  async run(operands, values) {
    if (operands.length !== 1) throw new InputError('Name one file: linehaul p-hub FILE --hubs P');
    const [path] = operands;
    requiredFlag(values, 'hubs');
    const text = await readFile(path, 'utf8').catch(({ code }: NodeJS.ErrnoException) => {
      throw new InputError(`${path}: ${code === 'ENOENT' ? 'there is no such file' : `cannot be read (${code})`}.`);
    });
    const problem = parseApFile(text, path);
    const count = Number(wholeFlag(values, 'hubs', 1, problem.nodeCount));
    const { cost, hubs, allocation } = solvePHubMedian(problem, count, seedFlag(values));
    const fromOne = (node: number): number => node + 1;
    console.log(JSON.stringify({ cost, hubs: hubs.map(fromOne), allocation: allocation.map(fromOne) }));
  },
};
