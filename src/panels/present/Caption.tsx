import { useEffect, useState, type ReactElement } from 'react';
import type { Plan } from '../../engine/plan/plan';
import { activeWords, type Words } from '../../report/shownWords';
import { studio, useFormat, usePlanCacheVersion, useResults, useWorkspace } from '../../state/page';

/** The finding over the map, for the room to read. It is hidden while the plan that it would speak of is unfinished. */
export default function Caption(): ReactElement | undefined {
  const plan = useResults((results) => results.plan);
  const { activeId } = useWorkspace();
  const plansCached = usePlanCacheVersion();
  const format = useFormat();
  const [said, setSaid] = useState<Words & { readonly plan: Plan }>();
  useEffect(() => {
    if (!plan) return;
    let current = true;
    activeWords(format).then(
      (words) => current && setSaid({ ...words, plan }),
      (error: unknown) => studio.notices.showFailure('The caption could not be worked out', error),
    );
    return () => void (current = false);
  }, [plan, activeId, plansCached, format]);
  if (!said || said.plan !== plan) return undefined;
  return (
    <aside
      aria-label="Finding"
      className="floating pointer-events-none fixed top-19.5 left-1/2 w-max max-w-[90%] -translate-x-1/2 px-4 py-1.5 text-center"
    >
      <p className="text-lg font-semibold">{said.title}</p>
      {said.warning && <p className="text-warning">{said.warning}</p>}
    </aside>
  );
}
