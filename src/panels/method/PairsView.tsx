import { useMemo, useState, type ReactElement } from 'react';
import { groupBy } from '../../engine/groupBy';
import type { Network } from '../../engine/network/network';
import type { SolveReport } from '../../engine/plan/plan';
import { useMapOverlay } from '../../map/liveScene';
import { PALETTES } from '../../map/palette';
import type { Overlay } from '../../map/scene';
import { useResults, useView } from '../../state/page';
import type { Theme } from '../../state/view/view';
import { Select } from '../../ui/fields';
import { Section } from '../../ui/layout';
import { Segmented } from '../../ui/Segmented';
import { Term } from '../../ui/Term';
import { formatCount, formatNumber, formatPercent, formatSeconds } from '../../wording/numbers';
import { capitalised } from '../../wording/text';
import { ShareBar } from '../loads/parts';
import { gapOfPair, PairGrid, SCALES, STATE_SHADES } from './PairGrid';

const MEASURES = ['state', 'time', 'gap'] as const;

/** The solve, hub pair by hub pair. States are live; times and gaps come with the finished plan. */
export function PairsView(): ReactElement {
  const network = useResults((results) => results.network);
  const report = useResults((results) => results.plan?.report);
  const liveStates = useResults((results) => results.progress?.pairStates);
  const theme = useView((view) => view.theme);
  const [chosenMeasure, setMeasure] = useState<(typeof MEASURES)[number]>('state');
  const [picked, setPicked] = useState<number>();
  const [pointed, setPointed] = useState<number>();
  const { hubs } = network;
  const pairCount = hubs.length ** 2;
  const pair = [pointed, picked].find((candidate) => candidate !== undefined && candidate < pairCount);
  useMapOverlay(
    useMemo(
      () => (picked !== undefined && picked < pairCount ? overlayOf(network, picked, theme) : undefined),
      [network, picked, pairCount, theme],
    ),
  );

  const measure = report ? chosenMeasure : 'state';
  const states =
    report?.pairs.map(({ state }) => state) ??
    liveStates ??
    Array.from({ length: pairCount }, () => 'waiting' as const);
  const scale = measure === 'state' ? undefined : SCALES[measure];
  const shades = report && scale ? report.pairs.map(scale.shadeOf) : states.map((state) => STATE_SHADES[state]);
  const byShade = groupBy(shades, (shade) => shade);
  const [from, to] = pair === undefined ? [] : [Math.floor(pair / hubs.length), pair % hubs.length];
  const hubChoice = (label: string, hub: number | undefined, pairWith: (hub: number) => number): ReactElement => (
    <Select
      aria-label={label}
      value={String(hub ?? '')}
      choices={[
        { value: '', label: `${label}…`, disabled: true },
        ...hubs.map(({ name }, index) => ({ value: String(index), label: name })),
      ]}
      onChange={(chosen) => setPicked(pairWith(Number(chosen)))}
      className="h-7! w-0 flex-1 text-xs"
    />
  );

  return (
    <>
      <Section
        title={<Term name="hub pair">{formatCount(pairCount, 'hub pair')}</Term>}
        actions={
          <Segmented
            label="Colour by"
            value={measure}
            choices={MEASURES.map((value) => ({
              value,
              label: capitalised(value),
              disabled: !report && value !== 'state',
            }))}
            onChange={setMeasure}
          />
        }
      >
        <ul aria-label="Hub pairs by colour" className="flex min-h-4 flex-wrap gap-x-3 gap-y-0.5 text-[11px]">
          {(scale?.shades ?? Object.values(STATE_SHADES))
            .filter((shade) => byShade.has(shade))
            .map((shade) => (
              <li key={shade.label} className="flex items-center gap-1">
                <span className="size-2.5 rounded-xs" style={{ background: shade.colour }} />
                {shade.label}{' '}
                <span className="text-muted tabular-nums">{formatNumber(byShade.get(shade)!.length)}</span>
              </li>
            ))}
        </ul>
        <PairGrid hubs={hubs} shades={shades} marked={pair} onPoint={setPointed} onPick={setPicked} />
        <div className="flex items-center gap-2">
          {hubChoice('From hub', from, (hub) => hub * hubs.length + (to ?? 0))}
          <span aria-hidden>→</span>
          {hubChoice('To hub', to, (hub) => (from ?? 0) * hubs.length + hub)}
        </div>
        <output aria-label="The hub pair" className="text-xs">
          {pair === undefined ? (
            <span className="text-muted">Rows are where freight starts, columns where it ends.</span>
          ) : (
            STATE_SHADES[states[pair]].label +
            (report
              ? ` · ${formatSeconds(report.pairs[pair].seconds)} · gap ${formatPercent(gapOfPair(report.pairs[pair]))}`
              : '')
          )}
        </output>
      </Section>
      {report && <Workers report={report} />}
    </>
  );
}

function overlayOf({ hubs }: Network, pair: number, theme: Theme): Overlay {
  const colour = PALETTES[theme].ink;
  const ends = [...new Set([hubs[Math.floor(pair / hubs.length)], hubs[pair % hubs.length]])];
  return {
    trails: [{ positions: ends, colour, width: 2.5 }],
    marks: ends.map((position) => ({ position, colour, radius: 14 })),
    legend: [{ shape: 'ring', colour, label: 'Hub pair' }],
  };
}

function Workers({ report: { workerSeconds, seconds } }: { readonly report: SolveReport }): ReactElement {
  const busy = workerSeconds.reduce((sum, own) => sum + own, 0);
  return (
    <Section title="Each worker’s share">
      <p>
        The loads took {formatSeconds(seconds.routing)}, and the empties {formatSeconds(seconds.empties)}.
        {busy === 0 && ' No solver was needed.'}
      </p>
      {busy > 0 && (
        <ul aria-label="Workers" className="flex flex-col gap-1 text-xs">
          {workerSeconds.map((own, worker) => (
            <li key={worker} className="grid grid-cols-[4rem_1fr_6rem] items-center gap-2">
              Worker {worker + 1}
              <ShareBar share={own / busy} />
              <span className="text-right tabular-nums">
                {formatPercent(own / busy, 0)} · {formatSeconds(own)}
              </span>
            </li>
          ))}
        </ul>
      )}
    </Section>
  );
}
