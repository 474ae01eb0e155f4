import { useMemo, useState, type ReactElement } from 'react';
import { VARYING_DAYS, type AgainstCurrent as Comparison } from '../../engine/assignment/againstCurrent';
import type { Assignment } from '../../engine/assignment/assignment';
import type { Hub, Network, Terminal } from '../../engine/network/network';
import { useMapOverlay } from '../../map/liveScene';
import { PALETTES } from '../../map/palette';
import type { Overlay } from '../../map/scene';
import { studio, useDrag, useFormat, usePreview, useResults, useView } from '../../state/page';
import { useLayoutQuery } from '../../state/useQuery';
import type { Theme } from '../../state/view/view';
import { DataTable, type Column } from '../../ui/DataTable';
import { Checkbox } from '../../ui/fields';
import { costTone, Fact, Facts, Section } from '../../ui/layout';
import { Pending } from '../../ui/Progress';
import { Term } from '../../ui/Term';
import { formatCount, formatPercent, formatPercentChange } from '../../wording/numbers';

interface Move {
  readonly terminal: Terminal;
  readonly from: Hub;
  /** Its outbound hub, and its inbound one where that is another. */
  readonly to: readonly Hub[];
}

const COLUMNS = Object.entries<(move: Move) => string>({
  Terminal: ({ terminal }) => terminal.name,
  'Current hub': ({ from }) => from.name,
  'New hub': ({ to }) => to.map(({ name }) => name).join(' / '),
}).map(([title, text]): Column<Move> => ({
  title,
  cell: (move) => <span title={text(move)}>{text(move)}</span>,
  sortBy: text,
}));

/** Shown where the data names current hubs. */
export function AgainstCurrent(): ReactElement | undefined {
  const { baseline, network } = useResults((results) => results.study);
  const currentHubs = useMemo(
    // A hub that has not moved is taken as the scenario has it, so that an edit of its costs counts on both sides.
    () =>
      baseline.hubs.map(
        (hub) =>
          network.hubs.find(
            ({ id, latitude, longitude }) => id === hub.id && latitude === hub.latitude && longitude === hub.longitude,
          ) ?? hub,
      ),
    [baseline.hubs, network.hubs],
  );
  if (currentHubs.length === 0 || !network.terminals.some(({ currentHub }) => currentHub)) return undefined;
  return <Compared currentHubs={currentHubs} />;
}

function Compared({ currentHubs }: { readonly currentHubs: readonly Hub[] }): ReactElement {
  const { value: comparison, fault } = useLayoutQuery((study) => studio.analyses.againstCurrent(study, currentHubs));
  const network = useResults((results) => results.network);
  const assignment = useResults((results) => results.assignment);
  const theme = useView((view) => view.theme);
  const [wantedOnMap, setOnMap] = useState<boolean>();
  const isByHand = useResults(({ study }) => !!study.scenario.assignment);
  // The overlay hides the lanes, which whoever is moving hubs by hand wants to see.
  const onMap = wantedOnMap ?? !isByHand;
  const isHubSelected = useView(({ selection }) => selection?.kind === 'hub');
  const isDragging = useDrag(({ drag }) => !!drag);
  const isPreviewing = usePreview(({ preview }) => !!preview);
  const moves = useMemo(
    () => (comparison && assignment ? movesOf(comparison, network, assignment, currentHubs) : []),
    [comparison, network, assignment, currentHubs],
  );
  const isDrawn = onMap && moves.length > 0 && !isHubSelected && !isDragging && !isPreviewing;
  useMapOverlay(useMemo(() => (isDrawn ? overlayOf(moves, theme) : undefined), [isDrawn, moves, theme]));
  const isSame = comparison && moves.length === 0 && Math.abs(comparison.saving) < 0.5;
  return (
    <Section title="Against the current network">
      {!comparison && <Pending fault={fault} />}
      {isSame && (
        <p className="text-muted">
          Every terminal is on its current hub. Re-assign them to see what another method would save.
        </p>
      )}
      {comparison && !isSame && <Savings {...comparison} />}
      {moves.length > 0 && (
        <>
          <div className="flex justify-between gap-2">
            <p>{formatCount(moves.length, 'terminal changes', 'terminals change')} hub</p>
            <Checkbox checked={onMap} onChange={setOnMap}>
              Show on the map
            </Checkbox>
          </div>
          <DataTable
            label="Terminals that change hub"
            className="max-h-48"
            rows={moves}
            columns={COLUMNS}
            onPick={({ terminal, from, to }) => studio.view.goTo('terminal', terminal, from, ...to)}
          />
        </>
      )}
    </Section>
  );
}

function Savings({ currentCost, saving, varying }: Comparison): ReactElement {
  const format = useFormat();
  const change = (saved: number): ReactElement => (
    <span className={costTone(-saved)}>
      {format.moneyChange(-saved)}
      <span className="inline-block w-14 text-muted">
        {formatPercentChange(currentCost > 0 ? -saved / currentCost : 0)}
      </span>
    </span>
  );
  const { least, most } = varying[varying.length - 1];
  return (
    <>
      <Facts>
        <Fact
          label={
            <>
              <Term name="network cost">Network cost</Term> a day
            </>
          }
        >
          <strong className="font-semibold">{change(saving)}</strong>
        </Fact>
        {varying.map(({ spread, mean }) => (
          <Fact key={spread} label={`With volumes varying by ${formatPercent(spread, 0)}`}>
            {change(mean)}
          </Fact>
        ))}
      </Facts>
      <p className="text-xs text-muted">
        Trucks packed to one day’s volumes save less on other days. Each line is the mean of {VARYING_DAYS} simulated
        days; in the last they ran from {format.moneyChange(-most)} to {format.moneyChange(-least)}.
      </p>
    </>
  );
}

function movesOf(
  { differing }: Comparison,
  { terminals, hubs }: Network,
  { outbound, inbound }: Assignment,
  currentHubs: readonly Hub[],
): Move[] {
  return differing.map(({ terminal, currentHub }) => ({
    terminal: terminals[terminal],
    from: currentHubs[currentHub],
    to: [...new Set([outbound[terminal], inbound[terminal]])].map((hub) => hubs[hub]),
  }));
}

function overlayOf(moves: readonly Move[], theme: Theme): Overlay {
  const { ink: now, muted: before } = PALETTES[theme];
  return {
    fade: true,
    marks: moves.map(({ terminal }) => ({ position: terminal, colour: now, radius: 3.5, filled: true })),
    trails: [
      ...moves.map(({ terminal, from }) => ({
        positions: [terminal, from],
        colour: before,
        width: 0.8,
        straight: true,
      })),
      ...moves.flatMap(({ terminal, to }) =>
        to.map((hub) => ({ positions: [terminal, hub], colour: now, width: 1.1, straight: true })),
      ),
    ],
    legend: [
      { label: 'To its current hub', colour: before, shape: 'line' },
      { label: 'To its new hub', colour: now, shape: 'line' },
    ],
  };
}
