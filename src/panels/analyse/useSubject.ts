import { useMemo } from 'react';
import type { Subject } from '../../charts/exhibits/subject';
import { useFormat, useResults } from '../../state/page';

/** The network on the map, and the planner's units. */
export function useSubject(): Subject {
  const network = useResults((results) => results.network);
  const format = useFormat();
  return useMemo(() => ({ network, format }), [network, format]);
}
