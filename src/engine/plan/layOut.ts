// A daily plan is the usual way through the hubs, less the bundles of freight that take another.
import { once } from '../memoise';
import { hubsAtEnds, type Assignment } from '../network/assignment';
import { hubAtSite, siteOfHub, type Model } from '../network/model';
import { evaluate } from './evaluate';
import { NO_LOAD, passCount, type Evaluation, type Load, type LoadPlan, type LoadTo } from './loadPlan';

/** Packages that ride these loads, by their paths. Where that starts or ends at a hub, a default load does the rest. */
export interface Share {
  readonly paths: readonly (readonly number[])[];
  readonly packages: number;
}

/** Triples of origin, destination and packages. */
export type Riders = ArrayLike<number>;

export interface Bundle {
  readonly shares: readonly Share[];
  /** The shares take them in this order. Any that are left over go the usual way. */
  riders(): Riders;
}

/** A plan that is priced at once, and whose flows, which take longer, are listed when they are asked for. */
export interface DraftPlan extends Evaluation {
  loadPlan(): LoadPlan;
}

/** `betweenHubs` is all the freight from each hub's terminals to another's, at `from * hubCount + to`. */
export function layOut(
  model: Model,
  assignment: Assignment,
  betweenHubs: ArrayLike<number>,
  bundles: readonly Bundle[],
): DraftPlan {
  const { terminalCount, hubCount, freight } = model;
  const [leaving, reaching, between] = [freight.sent.slice(), freight.received.slice(), Float64Array.from(betweenHubs)];
  const [direct, throughHubs]: Load[][] = [[], []];
  for (const { shares } of bundles) {
    for (const { paths, packages } of shares) {
      const [from, to] = [paths[0][0], paths[paths.length - 1].at(-1)!];
      const [firstHub, lastHub] = hubsAtEnds(assignment, from, to);
      between[firstHub * hubCount + lastHub] -= packages;
      if (from < terminalCount) leaving[from] -= packages;
      if (to < terminalCount) reaching[to] -= packages;
      for (const path of paths) {
        if (path[0] < terminalCount || path.at(-1)! < terminalCount) direct.push({ path, packages });
        else if (path.length > 2) throughHubs.push({ path, packages });
        else between[hubAtSite(model, path[0]) * hubCount + hubAtSite(model, path[1])] += packages;
      }
    }
  }
  const planned = [...direct];
  const addDefault = (from: number, to: number, packages: number): void =>
    void (packages > 0 && from !== to && planned.push({ path: [from, to], packages }));
  for (let terminal = 0; terminal < terminalCount; terminal++) {
    addDefault(terminal, siteOfHub(model, assignment.outbound[terminal]), leaving[terminal]);
    addDefault(siteOfHub(model, assignment.inbound[terminal]), terminal, reaching[terminal]);
  }
  between.forEach((packages, pair) =>
    addDefault(siteOfHub(model, Math.floor(pair / hubCount)), siteOfHub(model, pair % hubCount), packages),
  );
  const rows = planned.concat(throughHubs);
  const evaluation = evaluate(model, assignment, rows, direct.length);
  const loadPlan = once(() => {
    const rowOf = new Map(rows.map(({ path }, load) => [path.join(), load]));
    const groups = bundles.flatMap(({ shares, riders }) =>
      cut(shares.length > 0 ? riders() : [], shares).map((own, share) => ({
        loads: shares[share].paths.map((path) => rowOf.get(path.join())!),
        riders: own,
      })),
    );
    return withFlows(evaluation, groups);
  });
  return { ...evaluation, loadPlan };
}

function cut(riders: Riders, shares: readonly Share[]): number[][] {
  let [rider, taken] = [0, 0];
  return shares.map(({ packages }) => {
    const own: number[] = [];
    for (let needed = packages; needed > 0;) {
      const amount = Math.min(needed, riders[rider + 2] - taken);
      own.push(riders[rider], riders[rider + 1], amount);
      needed -= amount;
      taken += amount;
      if (taken === riders[rider + 2]) [rider, taken] = [rider + 3, 0];
    }
    return own;
  });
}

/** The plan in which each group's riders ride its loads, and all other freight goes the usual way. */
export function withFlows(
  evaluation: Evaluation,
  groups: readonly { readonly loads: readonly number[]; readonly riders: Riders }[],
): LoadPlan {
  const { loads } = evaluation;
  const { loadTo, reaching } = usualWay(evaluation);
  const [first, chains, packages] = [[0], [] as number[], [] as number[]];
  for (const { loads: ridden, riders } of groups) {
    for (let rider = 0; rider < riders.length; rider += 3) {
      if (loads.from[ridden[0]] !== riders[rider]) chains.push(loadTo.otherwise[riders[rider]]);
      for (const load of ridden) chains.push(load);
      if (loads.to[ridden[ridden.length - 1]] !== riders[rider + 1]) chains.push(reaching[riders[rider + 1]]);
      first.push(chains.length);
      packages.push(riders[rider + 2]);
    }
  }
  const flows = { first: Int32Array.from(first), loads: Int32Array.from(chains), packages: Int32Array.from(packages) };
  return { ...evaluation, flows, loadTo };
}

/** To the terminal's hub, to the destination's hub, to the destination; and the default load into each terminal. */
function usualWay({ loads, assignment, sorted }: Evaluation): { loadTo: LoadTo; reaching: Int32Array } {
  const [terminalCount, hubCount] = [assignment.inbound.length, sorted.length];
  const [otherwise, reaching, between] = [terminalCount + hubCount, terminalCount, hubCount ** 2].map((length) =>
    new Int32Array(length).fill(NO_LOAD),
  );
  for (let load = loads.directCount; load < loads.count; load++) {
    const [from, to] = [loads.from[load], loads.to[load]];
    if (from < terminalCount) otherwise[from] = load;
    else if (to < terminalCount) reaching[to] = load;
    else if (passCount(loads, load) === 0) between[(from - terminalCount) * hubCount + to - terminalCount] = load;
  }
  const first = Int32Array.from(
    { length: otherwise.length + 1 },
    (_, site) => Math.max(0, site - terminalCount) * terminalCount,
  );
  const rows = hubCount * terminalCount;
  const [destination, load] = [new Uint16Array(rows), new Int32Array(rows)];
  for (let hub = 0, row = 0; hub < hubCount; hub++) {
    for (let terminal = 0; terminal < terminalCount; terminal++, row++) {
      const own = assignment.inbound[terminal];
      destination[row] = terminal;
      load[row] = own === hub ? reaching[terminal] : between[hub * hubCount + own];
    }
  }
  return { loadTo: { first, destination, load, otherwise }, reaching };
}
