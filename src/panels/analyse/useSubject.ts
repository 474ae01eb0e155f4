import { useMemo } from 'react';
import type { Subject } from '../../charts/exhibits/wording';
import { useResults } from '../../state/results';
import { useFormat } from '../../state/useFormat';

/** The network on the map, and the planner's units. */
export function useSubject(): Subject {
  const network = useResults((results) => results.network);
  const format = useFormat();
  return useMemo(() => ({ network, format }), [network, format]);
}
