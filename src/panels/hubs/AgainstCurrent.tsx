import { useMemo, useState, type ReactElement } from 'react';
import type { Assignment } from '../../engine/network/assignment';
import type { Hub, Network, Terminal } from '../../engine/network/network';
import { useMapOverlay } from '../../map/liveScene';
import { PALETTES } from '../../map/palette';
import type { Overlay } from '../../map/scene';
import { studio, useDrag, usePreview, useResults, useView } from '../../state/page';
import type { Theme } from '../../state/view/view';
import { DataTable, type Column } from '../../ui/DataTable';
import { Checkbox } from '../../ui/fields';
import { Section } from '../../ui/layout';
import { formatCount } from '../../wording/numbers';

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

/** The terminals that are off the hubs that the data gives them. The baseline is on those, so the headline has the cost. */
export function AgainstCurrent(): ReactElement | undefined {
  const { baseline, network } = useResults((results) => results.study);
  const assignment = useResults((results) => results.assignment);
  const moves = useMemo(
    () => assignment && movesOf(network, assignment, baseline.hubs),
    [network, assignment, baseline.hubs],
  );
  const hasCurrent = baseline.hubs.length > 0 && network.terminals.some(({ currentHub }) => currentHub);
  return hasCurrent && moves ? <Moves moves={moves} /> : undefined;
}

function Moves({ moves }: { readonly moves: readonly Move[] }): ReactElement {
  const theme = useView((view) => view.theme);
  const [wantedOnMap, setOnMap] = useState<boolean>();
  const hasOtherHubs = useResults(({ study: { scenario } }) => scenario.hubs.length + scenario.closedHubs.length > 0);
  // The overlay hides the lanes, which whoever is changing hubs wants to see.
  const onMap = wantedOnMap ?? !hasOtherHubs;
  const isHubSelected = useView(({ selection }) => selection?.kind === 'hub');
  const isDragging = useDrag(({ drag }) => !!drag);
  const isPreviewing = usePreview(({ preview }) => !!preview);
  const isDrawn = onMap && moves.length > 0 && !isHubSelected && !isDragging && !isPreviewing;
  useMapOverlay(useMemo(() => (isDrawn ? overlayOf(moves, theme) : undefined), [isDrawn, moves, theme]));
  return (
    <Section title="Against the current network">
      {moves.length === 0 && (
        <p className="text-muted">Every terminal is on its current hub. Re-assign by optimised to look for a saving.</p>
      )}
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

function movesOf({ terminals, hubs }: Network, { outbound, inbound }: Assignment, currentHubs: readonly Hub[]): Move[] {
  return terminals.flatMap((terminal, index) => {
    const from = [...currentHubs, ...hubs].find(({ id }) => id === terminal.currentHub);
    const to = [...new Set([outbound[index], inbound[index]])].map((hub) => hubs[hub]);
    return from && to.some(({ id }) => id !== from.id) ? [{ terminal, from, to }] : [];
  });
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
