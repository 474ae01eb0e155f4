import { useMemo, useState, type ReactNode } from 'react';
import { ExhibitCard } from '../../charts/ExhibitCard';
import { serviceMapExhibit } from '../../charts/exhibits/transitDays';
import { freightOf } from '../../engine/network/freight';
import type { Terminal } from '../../engine/network/network';
import { useMapOverlay } from '../../map/liveScene';
import { serviceMapOverlay } from '../../map/serviceOverlays';
import { studio, useBaseline, useHeadline, useResults, useView } from '../../state/page';
import { useQuery } from '../../state/useQuery';
import { Field, Select } from '../../ui/fields';
import { Segmented } from '../../ui/Segmented';
import type { ServiceMap } from '../../wording/service';
import { useAnalyses, useSubject } from './useAnalyses';

const DIRECTIONS = [
  { value: 'from', label: 'From it' },
  { value: 'to', label: 'To it' },
] as const;

/** Reads the days between one terminal and any other, by id, from the table of a network with these terminals. */
function daysReader(
  terminals: readonly Terminal[],
  table: Uint16Array,
  ownId: string,
  direction: ServiceMap['direction'],
): (other: Terminal) => number | undefined {
  const indexOf = new Map(terminals.map(({ id }, terminal) => [id, terminal]));
  return ({ id }) => {
    const [from, to] = (direction === 'from' ? [ownId, id] : [id, ownId]).map((end) => indexOf.get(end));
    return from === undefined || to === undefined ? undefined : table[from * terminals.length + to];
  };
}

export function ServiceMapView(): ReactNode {
  const { network, format } = useSubject();
  const { terminals, shipments } = network;
  const study = useResults((results) => results.study);
  const plan = useResults((results) => results.plan);
  const { baseline } = studio.queries;
  const isWhatIf = useHeadline(({ isBaseline, isTimedOtherwise }) => !isBaseline || isTimedOtherwise);
  const baselinePlan = useBaseline((known) => (isWhatIf && study !== baseline ? known.plan : undefined));
  const {
    results: [table],
    pending,
  } = useAnalyses('Timing the freight', [plan && studio.analyses.transitDays(study, plan)]);
  const { value: tableBefore } = useQuery(baselinePlan && studio.analyses.transitDays(baseline, baselinePlan));
  const theme = useView((view) => view.theme);
  const selected = useView(({ selection }) =>
    selection?.kind === 'terminal'
      ? selection.id
      : network.hubs.find(({ id }) => selection?.kind === 'hub' && id === selection.id)?.terminal,
  );
  const [chosen, setChosen] = useState(selected);
  if (selected !== undefined && selected !== chosen) setChosen(selected);
  const [direction, setDirection] = useState<ServiceMap['direction']>('from');

  const shown = useMemo(() => {
    if (!table) return undefined;
    const { sent } = freightOf(shipments, terminals.length);
    const found = terminals.findIndex(({ id }) => id === chosen);
    const terminal = found >= 0 ? found : sent.indexOf(Math.max(...sent));
    const { id } = terminals[terminal];
    const days = terminals.map(daysReader(terminals, table, id, direction)) as number[];
    const daysBefore = tableBefore && terminals.map(daysReader(baseline.network.terminals, tableBefore, id, direction));
    const map = { terminal, direction, days, daysBefore };
    const exhibit = serviceMapExhibit({ network, format }, map);
    return { id, exhibit, overlay: serviceMapOverlay(network, map, exhibit.finding.slice(0, -1), theme) };
  }, [network, terminals, shipments, format, table, baseline, tableBefore, chosen, direction, theme]);
  const choices = useMemo(
    () =>
      terminals
        .map(({ id, name }) => ({ value: id, label: name }))
        .toSorted((one, other) => one.label.localeCompare(other.label)),
    [terminals],
  );
  useMapOverlay(shown?.overlay);
  if (!shown) return pending;

  const choose = (id: string): void => {
    if (selected !== undefined) studio.view.select(undefined);
    setChosen(id);
  };
  return (
    <ExhibitCard exhibit={shown.exhibit}>
      <Field label="Terminal: choose it here, or on the map">
        <Select value={shown.id} choices={choices} onChange={choose} />
      </Field>
      <Segmented label="Direction" value={direction} choices={DIRECTIONS} onChange={setDirection} />
    </ExhibitCard>
  );
}
