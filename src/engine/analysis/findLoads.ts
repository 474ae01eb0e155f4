// Each gives row numbers of the loads that run, the load with the most packages first.
import { pathOfLoad, runningLoads, sitesPassed, type Lanes, type Loads } from '../plan/loadPlan';

export type LoadKind = 'terminal-to-terminal' | 'terminal-to-hub' | 'hub-to-terminal' | 'default';

export function kindOfLoad(loads: Loads, load: number, terminalCount: number): LoadKind {
  if (load >= loads.directCount) return 'default';
  if (loads.from[load] >= terminalCount) return 'hub-to-terminal';
  return loads.to[load] >= terminalCount ? 'terminal-to-hub' : 'terminal-to-terminal';
}

export function loadsWhere(loads: Loads, wanted: (load: number) => boolean): number[] {
  return runningLoads(loads)
    .filter(wanted)
    .sort((first, second) => loads.packages[second] - loads.packages[first]);
}

export function loadsOnLane(loads: Loads, from: number, to: number): number[] {
  return loadsWhere(loads, (load) =>
    pathOfLoad(loads, load).some((site, stop, path) => site === from && path[stop + 1] === to),
  );
}

/** Those that are loaded at the site, those opened there, and those that pass it shut. */
export function loadsAtSite(loads: Loads, site: number): Record<'out' | 'in' | 'through', number[]> {
  return {
    out: loadsWhere(loads, (load) => loads.from[load] === site),
    in: loadsWhere(loads, (load) => loads.to[load] === site),
    through: loadsWhere(loads, (load) => sitesPassed(loads, load).includes(site)),
  };
}

export function loadAlong(loads: Loads, path: readonly number[]): number | undefined {
  const key = String(path);
  return loadsWhere(loads, (load) => loads.from[load] === path[0] && String(pathOfLoad(loads, load)) === key).at(0);
}

export function laneBetween(lanes: Lanes, from: number, to: number): number | undefined {
  for (let lane = 0; lane < lanes.count; lane++) if (lanes.from[lane] === from && lanes.to[lane] === to) return lane;
  return undefined;
}
