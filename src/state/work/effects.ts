import { combinedScenario, type EditKind } from '../../engine/scenario/editKinds';
import { analysisKey } from '../../engine/scenario/keys';
import { studyOf, type Study } from './study';

/** Two studies that differ in one kind of edit alone. */
export interface Contrast {
  readonly kind: EditKind;
  readonly before: Study;
  readonly after: Study;
}

const areAlike = (one: Study, other: Study): boolean =>
  one.key === other.key && analysisKey(one.network) === analysisKey(other.network);

const known = new WeakMap<Study, WeakMap<Study, Map<EditKind, Study>>>();

/** `study` with one kind of edit as `other` has it. Where that is either of the two, it is that very object. */
export function withEditsOf(study: Study, other: Study, kind: EditKind): Study {
  const byOther = known.get(study) ?? new WeakMap<Study, Map<EditKind, Study>>();
  const byKind = byOther.get(other) ?? new Map<EditKind, Study>();
  known.set(study, byOther.set(other, byKind));
  let result = byKind.get(kind);
  if (!result) {
    const { baseline, scenario: own } = study;
    const sources = { network: own, table: own, factor: own, relays: own, assumptions: own, [kind]: other.scenario };
    const combined = studyOf(baseline, combinedScenario(baseline, sources), (kind === 'factor' ? other : study).factor);
    result = [study, other].find((each) => areAlike(each, combined)) ?? combined;
    byKind.set(kind, result);
  }
  return result;
}

/** The change between them is then no saving. Nor is it where either has an outage. */
export const haveOtherAssumptions = (before: Study, after: Study): boolean =>
  !!(before.network.outage ?? after.network.outage) || withEditsOf(before, after, 'assumptions') !== before;

/**
 * One contrast for each kind of edit that sets the sides apart. The network and the policy are each taken away from
 * `after`, so that the other edits are on both their sides. Rows of the table are measured with the earlier hubs, so that the two add up
 * and no hub is credited with better routing. The factor and relays save on the same spare room, so the
 * policy is taken away in two steps that add up: first relays, and then the factor. The assumptions are tried on
 * `before`, where no decision can hide them.
 */
export function contrastsBetween(before: Study, after: Study): Contrast[] {
  const beforeNetwork = withEditsOf(after, before, 'network');
  const beforeRelays = withEditsOf(after, before, 'relays');
  const contrasts: Contrast[] = [
    { kind: 'network', before: beforeNetwork, after },
    { kind: 'table', before: withEditsOf(beforeNetwork, before, 'table'), after: beforeNetwork },
    { kind: 'factor', before: withEditsOf(beforeRelays, before, 'factor'), after: beforeRelays },
    { kind: 'relays', before: beforeRelays, after },
    { kind: 'assumptions', before, after: withEditsOf(before, after, 'assumptions') },
  ];
  return contrasts.filter((contrast) => contrast.before !== contrast.after && contrast.before.network.hubs.length > 0);
}
