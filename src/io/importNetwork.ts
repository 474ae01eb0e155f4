import Papa from 'papaparse';
import { InputError } from '../engine/inputError';
import { shipmentsFromMatrix, type Network, type Site } from '../engine/network/network';
import { parseParameter } from '../engine/network/parameterRules';
import { DEFAULT_PARAMETERS, isParameterName } from '../engine/network/parameters';
import { timezoneAt } from '../engine/network/timezone';

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface ImportOptions {
  /** What to call the network. */
  readonly name?: string;
}

export interface Imported {
  readonly network: Network;
  /** What was assumed, changed or left out, in sentences fit to show. */
  readonly notes: readonly string[];
}

type Row = Record<string, string | undefined>;

/** Reads a network from its files, or rejects with an InputError that names the cause. */
export async function importNetwork(
  files: readonly InputFile[],
  { name = 'Network' }: ImportOptions = {},
): Promise<Imported> {
  const rows = (table: string): Row[] => {
    const file = files.find((candidate) => candidate.name.endsWith(`${table}.csv`));
    return file
      ? Papa.parse<Row>(new TextDecoder().decode(file.bytes), { header: true, skipEmptyLines: true }).data
      : [];
  };
  const optional = (text?: string): number | undefined => (text ? Number(text) : undefined);
  const site = ({ id = '', ...row }: Row): Site => {
    const position = { latitude: Number(row.latitude), longitude: Number(row.longitude) };
    return { id, name: row.name || id, ...position, timezone: row.timezone || timezoneAt(position) };
  };
  const terminals = rows('terminals').map((row) => ({
    ...site(row),
    loadDoors: optional(row.load_doors),
    currentHub: row.current_hub || undefined,
  }));
  if (terminals.length === 0) throw new InputError('No terminals were found.');
  const hubs = rows('hubs').map((row) => ({
    ...site(row),
    sortCapacity: optional(row.sort_capacity),
    sortCost: optional(row.sort_cost),
    fixedCost: optional(row.fixed_cost),
  }));
  const ids = [...terminals, ...hubs].map(({ id }) => id);
  const indexes = new Map(ids.map((id, index) => [id, index]));
  const indexOf = (id = ''): number => {
    const index = indexes.get(id);
    if (index === undefined) throw new InputError(`No site has the id "${id}".`);
    return index;
  };
  const packages = new Float64Array(terminals.length ** 2);
  for (const row of rows('shipments'))
    packages[indexOf(row.origin) * terminals.length + indexOf(row.destination)] += Number(row.packages);
  const given = rows('distances');
  const distances = given.length > 0 ? { ids, miles: new Float64Array(ids.length ** 2).fill(NaN) } : undefined;
  if (distances)
    for (const row of given) distances.miles[indexOf(row.from) * ids.length + indexOf(row.to)] = Number(row.miles);
  let parameters = DEFAULT_PARAMETERS;
  for (const { name: parameter = '', value = '' } of rows('parameters')) {
    if (!isParameterName(parameter)) throw new InputError(`There is no parameter "${parameter}".`);
    parameters = { ...parameters, [parameter]: parseParameter(parameter, value) };
  }
  return {
    network: {
      name,
      terminals,
      hubs,
      shipments: shipmentsFromMatrix(packages, terminals.length),
      distances,
      parameters,
    },
    notes: [],
  };
}
