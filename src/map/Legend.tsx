import type { ReactElement } from 'react';
import { studio, useResults, useView } from '../state/page';
import type { ShownLayers } from '../state/view/view';
import { Checkbox } from '../ui/fields';
import { legendEntries, passingEntries } from './legendEntries';
import { useLiveScene, useMainView } from './liveScene';
import { PALETTES } from './palette';
import { projector, type LegendEntry } from './scene';

const ROW = 'floating flex flex-wrap items-center gap-x-3.5 gap-y-1 px-3 py-1.5';

/** How far up the map the legend reaches, with its row of passing entries and room for a hub. */
const FOOT_PIXELS = 110;

const lane = (colour: string, label: string): LegendEntry => ({ shape: 'arrow', colour, label });

function Entry({ label, ...look }: LegendEntry): ReactElement {
  return (
    <span className="flex items-center gap-1">
      <Swatch {...look} />
      {label}
    </span>
  );
}

/** Explains the map, and switches its layers. */
export function Legend(): ReactElement {
  const { theme, layers, presenting } = useView();
  // As text, so that the many scenes of a drag with one legend render it once.
  const listed = useLiveScene((scene) =>
    JSON.stringify(scene ? (presenting ? legendEntries : passingEntries)(scene, theme) : []),
  );
  const hasRelays = useResults(({ network }) => network.parameters.relays !== 'none');
  // That row comes and goes with a drag, and must not hide the hub in hand.
  const view = useMainView();
  const givesWay = useLiveScene((scene) => {
    const id = !presenting && scene?.selection?.kind === 'hub' && scene.selection.id;
    const inHand = scene?.network.hubs.find((hub) => hub.id === id);
    return !!view && !!inHand && projector(view)(inHand)[1] > view.height - FOOT_PIXELS;
  });
  const palette = PALETTES[theme];
  const [colour] = palette.hubs;
  const toggle = (
    on: boolean,
    change: (checked: boolean) => Partial<ShownLayers>,
    entry: LegendEntry,
  ): ReactElement => (
    <Checkbox checked={on} onChange={(checked) => studio.view.showLayers(change(checked))} className="gap-1.5!">
      <Entry {...entry} />
    </Checkbox>
  );

  const entries = JSON.parse(listed) as LegendEntry[];
  const widthNote = <span className="text-muted">Width: trucks</span>;

  return (
    <section aria-label="Legend" className="isolate flex flex-col items-start gap-1 text-xs">
      {entries.length > 0 && (
        <div className={`${ROW} ${givesWay ? 'invisible' : ''}`}>
          {entries.map((entry) => (
            <Entry key={entry.label} {...entry} />
          ))}
          {presenting && widthNote}
        </div>
      )}
      {!presenting && (
        <div className={`${ROW} pointer-events-auto`}>
          <Entry shape="square" colour={colour} label="Hub" />
          <Entry shape="dot" colour={colour} label="Terminal, by volume" />
          {toggle(layers.spokes, (spokes) => ({ spokes }), { shape: 'line', colour, label: 'Spokes' })}
          {hasRelays && !layers.longhaul
            ? toggle(!!layers.trunk, (trunk) => ({ trunk }), lane(palette.longhaul, 'Trunk lanes'))
            : toggle(layers.longhaul, (longhaul) => ({ longhaul }), lane(palette.longhaul, 'Longhaul'))}
          <span className="flex items-center gap-1">
            {toggle(
              layers.direct !== 'none',
              (on) => ({ direct: on ? 'heaviest' : 'none' }),
              lane(palette.direct, 'Direct'),
            )}
            <select
              aria-label="Which direct lanes"
              value={layers.direct === 'all' ? 'all' : 'heaviest'}
              onChange={(event) => studio.view.showLayers({ direct: event.target.value as ShownLayers['direct'] })}
              className="bg-surface text-muted"
            >
              <option value="heaviest">heaviest</option>
              <option value="all">all</option>
            </select>
          </span>
          {toggle(layers.empties, (empties) => ({ empties }), lane(palette.empty, 'Empties'))}
          <span className="upright:hidden">{widthNote}</span>
        </div>
      )}
    </section>
  );
}

const SHAPES: Record<LegendEntry['shape'], ReactElement> = {
  line: <path d="M1 6h14" strokeWidth="1.5" />,
  arrow: <path d="M0 6h16M6 3l5 3-5 3z" strokeWidth="1.5" />,
  cross: <path d="M0 6h16M5 3l6 6M11 3l-6 6" strokeWidth="1.5" />,
  dot: <circle cx="8" cy="6" r="3" />,
  ring: <circle cx="8" cy="6" r="4.5" fill="none" strokeWidth="1.5" />,
  square: <rect x="3.5" y="1.5" width="9" height="9" rx="1.5" />,
  frame: <rect x="3.5" y="1.5" width="9" height="9" fill="none" strokeWidth="1.5" />,
};

export function Swatch({ shape, colour }: Omit<LegendEntry, 'label'>): ReactElement {
  return (
    <svg aria-hidden width="16" height="12" fill={colour} stroke={colour} className="shrink-0">
      {SHAPES[shape]}
    </svg>
  );
}
