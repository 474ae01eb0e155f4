// A change in the total is credited to the kind of edit that causes it, by taking that kind away and nothing else.
import { LaneRates } from '../network/laneRates';
import { hubFiguresOf, sitesOf, type Network } from '../network/network';
import { PARAMETER_NAMES, type ParameterName } from '../network/parameters';
import { allHubs, applyScenario } from './applyScenario';
import { withHub, withParameterEdits } from './edits';
import type { Scenario } from './scenario';
import { pairsEditedApart, withLaneTerms } from './termEdits';

/**
 * A carrier decides its `network` (hubs, the assignment and closed lanes), the rows of its standing `table`, and two
 * policies: the direct-load `factor`, and `relays`, which stands for the whole choice of how freight is planned. All else
 * is an assumption: prices, speeds, promises, terminals, freight, and the solver's settings. Nobody decides on an outage,
 * but it is planned as a closure is, and so goes with the `network`.
 */
export type EditKind = 'network' | 'table' | 'factor' | 'relays' | 'assumptions';

const KIND_OF_PARAMETER: Partial<Record<ParameterName, EditKind>> = {
  dual_assignment: 'network',
  direct_load_factor: 'factor',
  relays: 'relays',
  planning: 'relays',
};

/** The scenario that has each kind of edit from the scenario given for it. */
export function combinedScenario(baseline: Network, from: Readonly<Record<EditKind, Scenario>>): Scenario {
  const { network, table, assumptions } = from;
  const parameters = PARAMETER_NAMES.map((name) => [
    name,
    from[KIND_OF_PARAMETER[name] ?? 'assumptions'].parameters[name] ?? baseline.parameters[name],
  ]);
  const { closedHubs, outage, lockedHubs, pins, method, assignment, mended } = network;
  const ofTable = {
    loadPlan: table.loadPlan,
    routing: { ...assumptions.routing, searchesTable: table.routing.searchesTable },
  };
  const withoutHubs = withParameterEdits(
    {
      ...assumptions,
      ...ofTable,
      hubs: [],
      closedHubs,
      outage,
      lockedHubs,
      pins,
      method,
      assignment,
      mended,
      split: undefined,
    },
    baseline,
    Object.fromEntries(parameters),
  );
  const priced = new Map(allHubs(baseline, assumptions).map((hub) => [hub.id, hub]));
  const withHubs = allHubs(baseline, network).reduce(
    (scenario, hub) => withHub(scenario, baseline, { ...hub, ...hubFiguresOf(priced.get(hub.id) ?? hub) }),
    withoutHubs,
  );
  return withClosedLanesOf(withHubs, baseline, network);
}

function withClosedLanesOf(scenario: Scenario, baseline: Network, other: Scenario): Scenario {
  const apart = pairsEditedApart(scenario.laneTerms, other.laneTerms);
  if (apart.length === 0) return scenario;
  const network = applyScenario(baseline, other);
  const [rates, sites] = [new LaneRates(network), new Map(sitesOf(network).map((site) => [site.id, site]))];
  const changes = apart.flatMap(({ from, to }) => {
    const [start, end] = [sites.get(from), sites.get(to)];
    return start && end ? [{ from, to, closed: rates.isClosed(start, end) }] : [];
  });
  return withLaneTerms(scenario, baseline, changes);
}
