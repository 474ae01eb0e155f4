// The list of candidate sites holds for the whole workspace. Each change is one step that can be undone.
import type { Hub } from '../../engine/network/network';
import type { CandidateSites } from '../../io/studio/savedWork';
import { listed } from '../../wording/text';
import type { GestureContext } from './context';
import { placeFault } from './placeFault';

export const candidateName = ({ name, latitude, longitude }: Hub): string => name || `${latitude}, ${longitude}`;

export function changeCandidates({ work }: GestureContext, label: string, changes: Partial<CandidateSites>): void {
  work.change(label, (workspace) => ({
    ...workspace,
    candidates: { sites: [], areUsed: true, ...workspace.candidates, ...changes },
  }));
}

/** Replaces the list with those of the sites where a hub may stand, if there are any. Gives notes on the others. */
export async function listCandidates(studio: GestureContext, sites: readonly Hub[]): Promise<string[]> {
  const { study } = studio.results.current;
  const faults = await Promise.all(sites.map((site) => placeFault(studio, study, site)));
  const sitesWith = (fault: (typeof faults)[number]): Hub[] => sites.filter((_, at) => faults[at] === fault);
  if (faults.includes(undefined))
    changeCandidates(studio, 'Read a list of candidates', { sites: sitesWith(undefined) });
  return [...new Set(faults)].flatMap((fault) =>
    fault ? `Left out for being ${fault}: ${listed(sitesWith(fault).map(candidateName))}.` : [],
  );
}
