import { ChevronDown, ChevronRight, CircleCheck, TriangleAlert } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { siteAt, type Network } from '../../engine/network/network';
import { useMapOverlay } from '../../map/liveScene';
import { PALETTES } from '../../map/palette';
import type { Overlay } from '../../map/scene';
import { studio, useFormat, usePanels, useResults, useView } from '../../state/page';
import { DataTable, type Column } from '../../ui/DataTable';
import { Section } from '../../ui/layout';
import { formatCount } from '../../wording/numbers';
import { AwaitingPlan } from '../analyse/useAnalyses';
import { KeepRowInSight, LinkButton, SiteName } from './parts';
import { goToLane, goToSite, useOutsideLimits, useSelectedSites, useShownPlan } from './shownPlan';
import { warningGroups, type Warning, type WarningGroup } from './warningGroups';

/** One line for each kind of warning, however many there are. Opening one lists them and marks them on the map. */
export function WarningsView(): ReactElement {
  const shown = useShownPlan();
  const isFinished = useResults((results) => !!results.plan);
  const open = usePanels((panels) => panels.warning);
  const format = useFormat();
  const groups = useMemo(
    () => shown && isFinished && warningGroups(shown.network, shown.loadPlan, format),
    [shown, isFinished, format],
  );
  const outside = useOutsideLimits();
  if (!shown || !groups) return <AwaitingPlan />;

  return (
    <Section title="Warnings">
      <p className="text-xs text-muted">None of these stops the plan or changes its cost.</p>
      {groups.map((group) => {
        const { kind, title, warnings } = group;
        if (warnings.length === 0) {
          return (
            <p key={kind} className="flex items-center gap-2 border-t pt-2.5 text-muted">
              <CircleCheck aria-hidden size={15} className="shrink-0" />
              {title}
            </p>
          );
        }
        const Chevron = kind === open ? ChevronDown : ChevronRight;
        return (
          <div key={kind} className="flex flex-col gap-2 border-t pt-2.5">
            <button
              type="button"
              aria-expanded={kind === open}
              onClick={() => usePanels.setState({ warning: kind === open ? undefined : kind })}
              className="flex items-center gap-2 text-left font-medium"
            >
              <TriangleAlert aria-hidden size={15} className="shrink-0 text-warning" />
              <span className="flex-auto">{title}</span>
              <Chevron aria-hidden size={15} className="shrink-0 text-muted" />
            </button>
            {kind === open && <WarningList network={shown.network} group={group} />}
          </div>
        );
      })}
      {outside > 0 && (
        <p className="border-t pt-2.5 text-xs text-muted">
          {formatCount(outside, 'terminal is', 'terminals are')} outside the time limits:{' '}
          <LinkButton onClick={() => studio.openHubsPage('assign')}>see the Hubs tab</LinkButton>.
        </p>
      )}
    </Section>
  );
}

function WarningList({ network, group }: { readonly network: Network; readonly group: WarningGroup }): ReactElement {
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
      ...group.figures.map(([title, write], index): Column<Warning> => ({
        title,
        numeric: true,
        width: 72,
        cell: ({ figures }) => write(figures[index]),
        sortBy: ({ figures }) => figures[index],
      })),
    ],
    [network, group],
  );
  return (
    <>
      <p className="text-xs text-muted">{group.advice}</p>
      <KeepRowInSight>
        <DataTable
          label={group.title}
          rows={group.warnings}
          columns={columns}
          onPick={({ sites: [site, to] }) => (to === undefined ? goToSite(network, site) : goToLane(network, site, to))}
          isPicked={({ sites }) => String(sites) === selected}
          className="relative max-h-64 text-xs"
        />
      </KeepRowInSight>
    </>
  );
}

function overlayOf(network: Network, { warnings, siteTitles, legend }: WarningGroup, colour: string): Overlay {
  const places = warnings.map(({ sites }) => sites.map((site) => siteAt(network, site)));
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
