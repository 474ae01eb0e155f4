import { useMemo, useState, type ReactElement } from 'react';
import type { LaneChange } from '../../engine/analysis/planChanges';
import { groupBy } from '../../engine/groupBy';
import { allHubs } from '../../engine/scenario/applyScenario';
import { useMapOverlay } from '../../map/liveScene';
import { PALETTES } from '../../map/palette';
import type { Overlay } from '../../map/scene';
import { useDrag, useResults, useView } from '../../state/page';
import { useLastChange } from '../../state/usePlans';
import type { Theme } from '../../state/view/view';
import type { Study } from '../../state/work/study';
import { Checkbox } from '../../ui/fields';
import { Section } from '../../ui/layout';
import { Term } from '../../ui/Term';
import { formatCount, formatNumber } from '../../wording/numbers';

const CHANGES = {
  dropped: { colour: 'direct', label: 'Lane dropped', word: 'dropped' },
  altered: { colour: 'muted', label: 'More or fewer trailers', word: 'with more or fewer trailers' },
  added: { colour: 'longhaul', label: 'New lane', word: 'new' },
} as const;

export function LastChange(): ReactElement | undefined {
  const study = useResults((results) => results.study);
  const changes = useLastChange();
  const theme = useView((view) => view.theme);
  const dragging = useDrag(({ drag }) => !!drag);
  const [drawn, setDrawn] = useState(false);

  const isDrawn = drawn && !dragging;
  useMapOverlay(
    useMemo(
      () => (isDrawn && changes?.lanes.length ? overlayOf(study, changes.lanes, theme) : undefined),
      [isDrawn, changes, study, theme],
    ),
  );
  if (!changes) return undefined;

  const { pairCount, touchedPairs, restKept, lanes, sameLanes } = changes;
  const byChange = groupBy(lanes, ({ change }) => change);
  const kinds = (['added', 'dropped', 'altered'] as const).flatMap((change) =>
    byChange.has(change) ? `${formatNumber(byChange.get(change)!.length)} ${CHANGES[change].word}` : [],
  );
  return (
    <Section
      title="Against the baseline’s plan"
      actions={
        lanes.length > 0 && (
          <Checkbox checked={drawn} onChange={setDrawn} className="text-xs">
            Show on the map
          </Checkbox>
        )
      }
    >
      <p data-last-change>
        <strong className="font-semibold">
          {lanes.length === 0 ? 'No loaded lane' : formatCount(lanes.length, 'loaded lane')} changed
        </strong>
        {lanes.length > 0 && ` (${kinds.join(', ')}), and ${formatNumber(sameLanes)} did not`}.{' '}
        {formatNumber(touchedPairs)} of <Term name="hub pair">{formatCount(pairCount, 'hub pair')}</Term>{' '}
        {touchedPairs === 1 ? 'was' : 'were'}{' '}
        {restKept
          ? `solved again${touchedPairs < pairCount ? '; the rest kept their loads' : ''}`
          : 'touched, but this plan was solved on its own'}
        .
      </p>
    </Section>
  );
}

function overlayOf({ baseline, scenario, network }: Study, lanes: readonly LaneChange[], theme: Theme): Overlay {
  // A dropped lane may end at a site that has gone since.
  const sites = new Map(
    [...baseline.terminals, ...allHubs(baseline, scenario), ...network.terminals].map((site) => [site.id, site]),
  );
  const kinds = Object.entries(CHANGES)
    .map(([kind, { colour, label }]) => ({
      label,
      colour: PALETTES[theme][colour],
      own: lanes.filter(({ change }) => change === kind),
    }))
    .filter(({ own }) => own.length > 0);
  return {
    fade: true,
    trails: kinds.flatMap(({ own, colour }) =>
      own.map(({ from, to }) => ({
        positions: [from, to].flatMap((id) => sites.get(id) ?? []),
        colour,
        width: lanes.length > 100 ? 1 : 2,
      })),
    ),
    legend: kinds.map(({ label, colour }) => ({ shape: 'arrow', colour, label })),
  };
}
