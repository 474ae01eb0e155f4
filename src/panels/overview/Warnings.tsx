import { ChevronDown, ChevronRight, TriangleAlert } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { siteAt, type Network } from '../../engine/network/network';
import { useMapOverlay } from '../../map/liveScene';
import { PALETTES } from '../../map/palette';
import type { Overlay } from '../../map/scene';
import { useFormat, usePanels, useResults, useView } from '../../state/page';
import { DataTable, type Column } from '../../ui/DataTable';
import { Section } from '../../ui/layout';
import { SiteName } from '../loads/parts';
import { goToLane, goToLoad, goToSite, useSelectedSites, useShownPlan, type ShownPlan } from '../loads/shownPlan';
import { warningGroups, type Warning, type WarningGroup } from './warningGroups';

/** One line for each kind of warning, however many there are. Opening one lists them and marks them on the map. */
export function Warnings(): ReactElement | undefined {
  const shown = useShownPlan();
  const isFinished = useResults((results) => !!results.plan);
  const open = usePanels((panels) => panels.warning);
  const pins = useResults(({ study }) => study.scenario.pins);
  const format = useFormat();
  const groups = useMemo(
    () => shown && isFinished && warningGroups(shown, pins, format).filter(({ warnings }) => warnings.length > 0),
    [shown, isFinished, pins, format],
  );
  if (!shown || !groups || groups.length === 0) return undefined;

  return (
    <Section title="Warnings">
      {groups.map((group) => {
        const { kind, title } = group;
        const Chevron = kind === open ? ChevronDown : ChevronRight;
        return (
          <div key={kind} className="flex flex-col gap-2">
            <button
              type="button"
              aria-expanded={kind === open}
              onClick={() => usePanels.setState({ warning: kind === open ? undefined : kind })}
              className="flex items-center gap-2 text-left"
            >
              <TriangleAlert aria-hidden size={15} className="shrink-0 text-warning" />
              <span className="flex-auto">{title}</span>
              <Chevron aria-hidden size={15} className="shrink-0 text-muted" />
            </button>
            {kind === open && <WarningList shown={shown} group={group} />}
          </div>
        );
      })}
    </Section>
  );
}

function WarningList({ shown, group }: { readonly shown: ShownPlan; readonly group: WarningGroup }): ReactElement {
  const { network } = shown;
  const colour = PALETTES[useView((view) => view.theme)].empty;
  const selected = String(useSelectedSites());
  const anySelected = selected !== '';
  useMapOverlay(
    useMemo(() => (anySelected ? undefined : overlayOf(network, group, colour)), [anySelected, network, group, colour]),
  );
  const columns = useMemo(
    (): Column<Warning>[] => [
      ...group.siteTitles.map((title, end): Column<Warning> => ({
        title,
        cell: ({ sites }) => <SiteName network={network} site={sites[end]} />,
        sortBy: ({ sites }) => siteAt(network, sites[end]).name,
      })),
      ...group.figures.map(([title, write, width = 72], index): Column<Warning> => ({
        title,
        numeric: true,
        width,
        cell: ({ figures }) => write(figures[index]),
        sortBy: ({ figures }) => figures[index],
      })),
    ],
    [network, group],
  );
  return (
    <>
      <p className="text-xs text-muted">{group.advice}</p>

      <DataTable
        label={group.title}
        rows={group.warnings}
        columns={columns}
        onPick={({ sites: [site, to], load }) => {
          if (load !== undefined) goToLoad(shown, load);
          else if (to === undefined) goToSite(network, site);
          else goToLane(network, site, to);
        }}
        isPicked={({ sites }) => String(sites) === selected}
        className="relative max-h-64 text-xs"
      />
    </>
  );
}

function overlayOf(network: Network, group: WarningGroup, colour: string): Overlay {
  const { warnings, siteTitles, mostDrawn = Infinity } = group;
  const legend = `${group.legend}${warnings.length > mostDrawn ? `, the worst ${mostDrawn}` : ''}`;
  const places = warnings.slice(0, mostDrawn).map(({ sites }) => sites.map((site) => siteAt(network, site)));
  return siteTitles.length === 1
    ? {
        fade: true,
        marks: places.map(([position]) => ({ position, colour, radius: 13 })),
        legend: [{ shape: 'ring', colour, label: legend }],
      }
    : {
        fade: true,
        trails: places.map((positions) => ({ positions, colour, width: 1 })),
        legend: [{ shape: 'arrow', colour, label: legend }],
      };
}
