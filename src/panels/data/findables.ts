import { placeAt, placeIn } from '../../engine/analysis/places';
import { PARAMETER_NAMES, type Parameters } from '../../engine/network/parameters';
import { foldText } from '../../io/foldText';
import { choosePlanning } from '../../state/gestures/tableEdits';
import { studio, usePanels } from '../../state/page';
import type { Results } from '../../state/results/shownResults';
import { downloadStudioFile } from '../../state/saving/exports';
import type { Panels } from '../../state/view/panels';
import type { TabId } from '../../state/view/view';
import { deleteScenario, duplicateScenario } from '../../state/work/scenarioList';
import type { Workspace } from '../../state/work/workspace';
import { labelOfParameter } from '../../wording/parameters';
import { QUESTIONS } from '../analyse/AnalysePanel';
import { nameOf, searchableNames } from '../loads/parts';
import { goToLane, goToShipment, goToSite } from '../loads/shownPlan';
import { STUDIES } from '../method/StudiesView';
import { orderReport, savePicture } from '../present/presentActions';
import { startPresenting } from '../present/presenting';
import { chooseFiles, showDataDialog } from './dataDialogs';

export interface Findable {
  readonly kind: 'Hub' | 'Terminal' | 'Lane' | 'Shipment' | 'Action' | 'View' | 'Parameter' | 'Scenario';
  readonly label: string;
  readonly run: () => void;
}

export const MOST_OF_A_KIND = 6;

const ACTIONS: Record<string, () => void> = {
  'Add a hub': () => studio.drag.setAdding(true),
  'Find the best change to the hubs': () => studio.openHubsPage('one-hub'),
  'Choose the number of hubs, and their sites': () => studio.openHubsPage('many-hubs'),
  'Re-assign terminals': () => studio.openHubsPage('assign'),
  'Make a PowerPoint deck': () => orderReport('slides'),
  'Open files': chooseFiles,
  'Print, or make a PDF': () => orderReport('print'),
  'Save a picture of the map': () => void savePicture('slide'),
  'Save a picture of three factors side by side': () => void savePicture('factors'),
  'Start presenting': startPresenting,
  'Set our own prices and figures': () => showDataDialog('figures'),
  'Edit the terminals': () => showDataDialog('terminals'),
  'Edit the hubs': () => showDataDialog('hubs'),
  'Edit the lane terms': () => showDataDialog('lane-terms'),
  'Edit the promises': () => showDataDialog('promises'),
  'Turn relays on': () => choosePlanning(studio, 'on-time'),
  'Turn relays off': () => choosePlanning(studio, 'none'),
  'Search for a standing plan': () => choosePlanning(studio, 'searched'),
  'Export tables': () => showDataDialog('export'),
  'Save a studio file': () => void downloadStudioFile(studio),
  'Open a saved network': () => showDataDialog('saved'),
  'Duplicate the scenario': () => duplicateScenario(studio.work),
  'Rename the scenario': () => showDataDialog('rename-scenario'),
  'Make this the baseline': () => showDataDialog('make-baseline'),
  'Delete the scenario': () => deleteScenario(studio.work),
  Undo: () => studio.work.undo(),
  Redo: () => studio.work.redo(),
};

function views(): Findable[] {
  const view = (label: string, tab: TabId, place: Partial<Panels> = {}): Findable => ({
    kind: 'View',
    label,
    run() {
      usePanels.setState(place);
      studio.view.openTab(tab);
    },
  });
  return [
    view('Costs and warnings', 'overview'),
    view('Growth of a state, a hub or some terminals', 'overview', { question: 'growth' }),
    view('New customer: add a file of freight', 'overview', { question: 'customer' }),
    view('Sort capacity and doors by building', 'overview', { question: 'capacity' }),
    view('Outage: a hub is down', 'overview', { question: 'outage' }),
    view('Compare scenarios; payback', 'compare'),
    ...Object.values(QUESTIONS)
      .flatMap(Object.keys)
      .map((freightView) => view(freightView, 'freight', { freightView })),
    ...Object.values(STUDIES)
      .flatMap(Object.keys)
      .map((studyView) => view(studyView, 'method', { methodPage: 'Studies', studyView })),
    view('Proven gap, effort and routing method', 'method', { methodPage: 'Load plan' }),
    view('Hub pairs and workers', 'method', { methodPage: 'Hub pairs' }),
    view('Models for empties', 'method', { methodPage: 'Empties' }),
  ];
}

function parameters(values: Parameters): Findable[] {
  return PARAMETER_NAMES.map((name) => ({
    kind: 'Parameter',
    label: labelOfParameter(name, values),
    run() {
      usePanels.setState({ parameter: name });
      studio.view.openTab('data');
    },
  }));
}

/** Whatever the text finds, sites first; with no text, the actions. */
export function findables(text: string, { scenarios }: Workspace, { network, loadPlan, plan }: Results): Findable[] {
  const wordsOf = (typed: string): string[] => foldText(typed).split(' ').filter(Boolean);
  const finds = (words: readonly string[], folded: string): boolean =>
    words.every((word) => folded.includes(` ${word}`));
  const words = wordsOf(text);
  const actions = Object.entries(ACTIONS).map(([label, run]): Findable => ({ kind: 'Action', label, run }));
  if (words.length === 0) return actions;

  const names = searchableNames(network);
  const sitesNamed = (named: readonly string[]): Set<number> =>
    new Set(names.flatMap((name, site) => (finds(named, name) ? [site] : [])));
  const ends = text.split(/\s+to\s+|\s*(?:→|->|>)\s*/i);
  // With no "to", the first word is taken for one end and the rest for the other.
  const [from, to] = (ends.length === 2 ? ends.map(wordsOf) : [words.slice(0, 1), words.slice(1)]).map(sitesNamed);
  const hasTwoEnds = ends.length === 2 || words.length > 1;
  /** The lanes or shipments between the sites named, the busiest first. */
  const between = (
    kind: Findable['kind'],
    [starts, stops, sizes]: readonly (Uint16Array | Int32Array)[],
    goTo: (start: number, stop: number) => void,
  ): Findable[] =>
    (hasTwoEnds ? [...starts.keys()] : [])
      .filter((row) => from.has(starts[row]) && to.has(stops[row]))
      .sort((first, second) => sizes[second] - sizes[first])
      .slice(0, MOST_OF_A_KIND)
      .map((row) => ({
        kind,
        label: `${nameOf(network, starts[row])} → ${nameOf(network, stops[row])}`,
        run: () => goTo(starts[row], stops[row]),
      }));
  const lanes = plan?.lanes ?? loadPlan?.lanes;
  const { origin, destination, packages } = network.shipments;
  const foundLanes = lanes
    ? between('Lane', [lanes.from, lanes.to, lanes.trucks], (start, stop) => goToLane(network, start, stop))
    : [];
  const foundShipments = loadPlan
    ? between('Shipment', [origin, destination, packages], (start, stop) =>
        goToShipment({ network, loadPlan }, start, stop),
      )
    : [];
  const foundSites = [...sitesNamed(words)]
    .filter((site) => placeIn(network, site) === site)
    .map((site): Findable => ({
      kind: site < network.terminals.length ? 'Terminal' : 'Hub',
      label: placeAt(network, site).name,
      run: () => goToSite(network, site),
    }));
  const others = [
    ...actions,
    ...views(),
    ...parameters(network.parameters),
    ...scenarios.map(({ id, name }): Findable => ({
      kind: 'Scenario',
      label: name,
      run: () => studio.work.activate(id),
    })),
  ];
  return [
    ...foundSites.filter(({ kind }) => kind === 'Hub'),
    ...foundSites.filter(({ kind }) => kind === 'Terminal'),
    ...foundLanes,
    ...foundShipments,
    ...others.filter(({ label }) => finds(words, ` ${foldText(label)}`)),
  ];
}
