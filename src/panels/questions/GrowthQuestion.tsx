import { X } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import type { Network } from '../../engine/network/network';
import { FREIGHT_ENDS, type FreightEnds } from '../../engine/network/sampledDays';
import { withGrowth } from '../../engine/scenario/edits';
import type { Growth } from '../../engine/scenario/scenario';
import { useMapOverlay } from '../../map/liveScene';
import { PALETTES } from '../../map/palette';
import type { Overlay } from '../../map/scene';
import { studio, useActiveStudy, useResults, useView } from '../../state/page';
import { terminalsByRegion } from '../../state/work/regions';
import { Button, IconButton } from '../../ui/Button';
import { CommitInput, Field, Select } from '../../ui/fields';
import { Section } from '../../ui/layout';
import { Segmented } from '../../ui/Segmented';
import { formatCount } from '../../wording/numbers';
import { ENDS_WORDS, growthName, growthWords } from '../../wording/questions';
import { capitalised, listed, siteName } from '../../wording/text';
import { typedNumber } from '../data/typedNumber';
import { AddsTo, FreightAnswer } from './Answer';

type Group = Pick<Growth, 'name' | 'terminals'>;

const WAYS = [
  { value: 'state', label: 'By state' },
  { value: 'hub', label: 'By hub' },
  { value: 'map', label: 'On the map' },
] as const;
const ENDS = FREIGHT_ENDS.map((value) => ({ value, label: capitalised(ENDS_WORDS[value]) }));
const PERCENT = { least: -100, most: 1000 };

const grow = (label: string, growth: Growth): void =>
  studio.work.edit(label, (scenario) => withGrowth(scenario, growth));

/** The group with one terminal more, or without it if it had it. */
function toggled({ terminals }: Network, group: Group | undefined, id: string): Group | undefined {
  const chosen = terminals.filter((site) => !!group?.terminals.includes(site.id) !== (site.id === id));
  const name = listed(
    chosen.map((site) => siteName(site, 18)),
    chosen.length > 2 ? 1 : 2,
  );
  return chosen.length > 0 ? { name, terminals: chosen.map((site) => site.id) } : undefined;
}

/** Takes each terminal or building that is selected, in place of the inspector, until the function returned is called. */
function onTerminalClick({ hubs }: Network, take: (id: string) => void): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  // A hub is selected both when it is pressed and when it is let go, so the selection is read once that is over.
  let isPressed = false;
  const read = (): void => {
    const { selection } = useView.getState();
    if (isPressed || listening.signal.aborted || !selection || !('id' in selection)) return;
    const id = selection.kind === 'hub' ? hubs.find((hub) => hub.id === selection.id)?.terminal : selection.id;
    if (id === undefined) return;
    studio.view.select(undefined);
    take(id);
  };
  const letGo = (): void => {
    isPressed = false;
    setTimeout(read);
  };
  addEventListener('pointerdown', () => (isPressed = true), options);
  for (const type of ['pointerup', 'pointercancel']) addEventListener(type, letGo, options);
  const unsubscribe = useView.subscribe(() => setTimeout(read));
  return () => {
    listening.abort();
    unsubscribe();
  };
}

export default function GrowthQuestion(): ReactElement {
  const { scenario } = useActiveStudy();
  const network = useResults((results) => results.network);
  const assignment = useResults((results) => results.assignment);
  const { terminals, hubs } = network;
  const [way, setWay] = useState<(typeof WAYS)[number]['value']>('state');
  const [chosen, choose] = useState<Group>();
  const [ends, setEnds] = useState<FreightEnds>('both');
  const [percent, setPercent] = useState(15);
  const [states, setStates] = useState<Group[]>([]);
  useEffect(() => void terminalsByRegion(terminals, studio.nearestCityName).then(setStates), [terminals]);
  useEffect(
    () =>
      way === 'map' ? onTerminalClick(network, (id) => choose((group) => toggled(network, group, id))) : undefined,
    [way, network],
  );
  const colour = PALETTES[useView((view) => view.theme)].ink;
  useMapOverlay(
    useMemo((): Overlay | undefined => {
      const sites = terminals.filter(({ id }) => chosen?.terminals.includes(id));
      const marks = sites.map((position) => ({
        position,
        colour,
        radius: hubs.some((hub) => hub.terminal === position.id) ? 14 : 9,
      }));
      return chosen && { marks, legend: [{ label: 'Chosen terminal', colour, shape: 'ring' }] };
    }, [chosen, terminals, hubs, colour]),
  );

  const ofHubs = hubs.map((site, hub) => ({
    name: `${siteName(site)}’s terminals`,
    terminals: terminals.filter((_, terminal) => assignment?.outbound[terminal] === hub).map(({ id }) => id),
  }));
  const groups = way === 'state' ? states : ofHubs.filter((group) => group.terminals.length > 0);
  const options =
    way === 'map'
      ? terminals.map(({ id, name }) => `${name}${chosen?.terminals.includes(id) ? ' (chosen)' : ''}`)
      : groups.map((group) => `${group.name} (${group.terminals.length})`);
  const prompt = { state: 'Choose a state', hub: 'Choose a hub', map: 'Click terminals on the map, or pick them here' }[
    way
  ];
  const growth = chosen && { ...chosen, ends, scale: 1 + percent / 100 };
  return (
    <Section title="What if some of the freight grows?">
      <Segmented label="How terminals are chosen" value={way} choices={WAYS} onChange={setWay} />
      <Select
        aria-label={prompt}
        value={String(way === 'map' ? -1 : groups.findIndex(({ name }) => name === chosen?.name))}
        choices={[prompt, ...options].map((label, at) => ({ value: String(at - 1), label, disabled: at === 0 }))}
        onChange={(at) => choose(way === 'map' ? toggled(network, chosen, terminals[+at].id) : groups[+at])}
      />
      <div className="flex items-start justify-between gap-3">
        <Field inline label="Freight">
          <Select value={ends} choices={ENDS} onChange={setEnds} />
        </Field>
        <Field inline label="Change, %">
          <CommitInput
            className="w-20 text-right"
            value={percent}
            onCommit={(text) => setPercent(typedNumber(text.replace(/[+%]/g, ''), PERCENT))}
          />
        </Field>
      </div>
      <Button
        variant="primary"
        disabled={!growth}
        onClick={() => grow(`Scale the freight: ${growthName(growth!)}`, growth!)}
      >
        Scale the freight{chosen && ` of ${formatCount(chosen.terminals.length, 'terminal')}`}
      </Button>
      {!scenario.growth && <AddsTo />}
      {scenario.growth?.map((each) => (
        <p key={growthName(each)} className="flex items-center justify-between gap-2">
          {growthWords(each)}
          <IconButton
            small
            icon={X}
            label={`Take away ${growthName(each)}`}
            onClick={() => grow(`Take away ${growthName(each)}`, { ...each, scale: 1 })}
          />
        </p>
      ))}
      <FreightAnswer field="growth" />
      <p className="text-xs text-muted">A shipment between two of the chosen terminals grows once.</p>
    </Section>
  );
}
