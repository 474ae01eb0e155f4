import { useDeferredValue, useMemo, useState, type ReactElement } from 'react';
import { loadsAtSite } from '../../engine/analysis/findLoads';
import { terminalOfPlace } from '../../engine/analysis/places';
import { doorsNeeded } from '../../engine/analysis/planWarnings';
import { useFormat } from '../../state/page';
import { ROW_HEIGHT } from '../../ui/DataTable';
import { Fact, Facts } from '../../ui/layout';
import { Segmented } from '../../ui/Segmented';
import { Term } from '../../ui/Term';
import { formatNumber, formatPercent } from '../../wording/numbers';
import { LoadTable } from './LoadTable';
import { InspectorPart, ShareBar } from './parts';
import { useSelectedSites, useShownPlan, type ShownPlan } from './shownPlan';

const WAYS = {
  out: { label: 'Loads out', without: 'From' },
  in: { label: 'Loads in', without: 'To' },
  through: { label: 'Through trailers', without: undefined },
} as const;

type Way = keyof typeof WAYS;

/** The loads of a hub, a terminal or a building, and how near they bring it to its limits. */
export default function SiteInspector(): ReactElement | undefined {
  const shown = useShownPlan();
  const [site] = useSelectedSites();
  const [way, setWay] = useState<Way>('out');
  const loads = useMemo(() => shown && loadsAtSite(shown.loadPlan.loads, site), [shown, site]);
  if (!shown || !loads || site === undefined) return undefined;

  const hub = site - shown.network.terminals.length;
  const terminal = terminalOfPlace(shown.network, site);
  const ways = hub < 0 ? (['out', 'in'] as const) : (['out', 'in', 'through'] as const);
  return (
    <InspectorPart>
      {hub >= 0 && <Sorting shown={shown} hub={hub} />}
      {terminal !== undefined && <Doors shown={shown} terminal={terminal} />}
      <Segmented
        label="Which loads"
        value={way}
        choices={ways.map((value) => ({ value, label: `${WAYS[value].label} (${formatNumber(loads[value].length)})` }))}
        onChange={setWay}
      />
      <UnhurriedLoadTable key={way} way={way} shown={shown} loads={loads[way]} />
    </InspectorPart>
  );
}

/** Pressing a hub begins a drag, which the table must not hold up: it renders in the pauses, with its room kept for it. */
function UnhurriedLoadTable({
  way,
  shown,
  loads,
}: {
  readonly way: Way;
  readonly shown: ShownPlan;
  readonly loads: readonly number[];
}): ReactElement {
  const table = useMemo(() => <LoadTable {...WAYS[way]} shown={shown} loads={loads} />, [way, shown, loads]);
  const room = <div className="max-h-56 shrink-0" style={{ height: (loads.length + 1) * ROW_HEIGHT }} />;
  return useDeferredValue(table, room);
}

function Doors({
  shown: { network, loadPlan },
  terminal,
}: {
  readonly shown: ShownPlan;
  readonly terminal: number;
}): ReactElement {
  const needed = useMemo(() => doorsNeeded(network, loadPlan.loads), [network, loadPlan])[terminal];
  const { loadDoors } = network.terminals[terminal];
  return (
    <Facts>
      <Fact label={<Term name="load door">Load doors</Term>}>
        <span className={needed > (loadDoors ?? Infinity) ? 'font-semibold text-warning' : ''}>
          needs {formatNumber(needed)}
          {loadDoors !== undefined && `, has ${formatNumber(loadDoors)}`}
        </span>
      </Fact>
    </Facts>
  );
}

function Sorting({
  shown: { network, loadPlan },
  hub,
}: {
  readonly shown: ShownPlan;
  readonly hub: number;
}): ReactElement {
  const format = useFormat();
  const sorted = loadPlan.sorted[hub];
  const { sortCapacity } = network.hubs[hub];
  return (
    <div className="flex flex-col gap-1.5">
      <Facts>
        <Fact label="Sorted a day">
          <span className={sorted > (sortCapacity ?? Infinity) ? 'font-semibold text-warning' : ''}>
            {sortCapacity === undefined
              ? `${format.freight(sorted)}, with no limit set`
              : `${formatNumber(sorted)} of ${format.freight(sortCapacity)}`}
            {!!sortCapacity && ` (${formatPercent(sorted / sortCapacity, 0)})`}
          </span>
        </Fact>
      </Facts>
      {!!sortCapacity && <ShareBar share={sorted / sortCapacity} />}
    </div>
  );
}
