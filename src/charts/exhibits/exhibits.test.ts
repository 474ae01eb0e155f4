import { expect, test } from 'vitest';
import { freightProfile } from '../../engine/analysis/freightProfile';
import { planProfile } from '../../engine/analysis/planProfile';
import { freightScaling, marginalCost } from '../../engine/analysis/scaling';
import { priceSensitivity, speedNetworks } from '../../engine/analysis/sensitivity';
import { routeEmpties } from '../../engine/empties/routeEmpties';
import { buildModel, withParameters, type Model } from '../../engine/network/model';
import type { DirectLoadFactor } from '../../engine/network/parameters';
import { instantPlan } from '../../engine/pairs/instant';
import { hubVolumes } from '../../engine/plan/hubVolumes';
import type { LoadPlan } from '../../engine/plan/loadPlan';
import { networkCost } from '../../engine/plan/networkCost';
import { givenAssignment, randomNetwork, sketchNetwork } from '../../engine/testing/networks';
import { paperPlan } from '../../engine/testing/paperPlan';
import { formatFor } from '../../wording/numbers';
import { tableBehind } from '../figures';
import { directDistanceExhibit, directKindsExhibit, trailerFillExhibit } from './directLoads';
import { allDirectExhibit, crossingsExhibit, shipmentSizesExhibit, terminalVolumesExhibit } from './freight';
import { priceSensitivityExhibit, speedNetworkExhibit } from './prices';
import { co2Exhibit, fleetExhibit, hubVolumesExhibit, mileageExhibit } from './resources';
import { routeMixExhibit, sortsExhibit } from './routes';
import { lateTerminalsExhibit, serviceByDistanceExhibit, serviceByFactorExhibit } from './service';
import { hubChangesExhibit, marginalCostExhibit, returnsToScaleExhibit } from './volume';

/** Every exhibit, for the plan given at 0.75 and one with no direct loads. */
function allExhibits(model: Model, shown = 0, given?: LoadPlan) {
  const { network } = model;
  const subject = { network, format: formatFor(model.parameters) };
  const assignment = givenAssignment(network);
  const planAt = (factor: DirectLoadFactor) =>
    instantPlan(withParameters(model, { direct_load_factor: factor }), assignment);
  const loadPlans = [given ?? planAt(0.75), planAt('none')];
  const points = ([0.75, 'none'] as const).map((factor, index) => {
    const { lanes } = routeEmpties(model, loadPlans[index].lanes, { empties: 'balanced', effort: 'quick' });
    return { factor, profile: planProfile(model, { loadPlan: loadPlans[index], lanes }) };
  });
  const freight = freightProfile(model);
  const { service } = points[shown].profile;
  const scaling = freightScaling(model, assignment);
  const speed = speedNetworks(model, assignment);
  const byFactor = [
    routeMixExhibit,
    sortsExhibit,
    directKindsExhibit,
    trailerFillExhibit,
    directDistanceExhibit,
    fleetExhibit,
    mileageExhibit,
    co2Exhibit,
    serviceByFactorExhibit,
  ];
  return [
    shipmentSizesExhibit(subject, freight),
    terminalVolumesExhibit(subject, freight),
    allDirectExhibit(subject, freight, networkCost(model, assignment), loadPlans[shown].cost),
    crossingsExhibit(subject, freight, 'latitude'),
    crossingsExhibit(subject, freight, 'longitude'),
    ...byFactor.map((build) => build({ ...subject, points, shown })),
    hubVolumesExhibit(subject, hubVolumes(network, loadPlans[shown])),
    serviceByDistanceExhibit(subject, service),
    lateTerminalsExhibit(subject, service, 'origins'),
    lateTerminalsExhibit(subject, service, 'destinations'),
    returnsToScaleExhibit(subject, scaling),
    hubChangesExhibit(subject, scaling),
    marginalCostExhibit(subject, marginalCost(model, assignment)),
    priceSensitivityExhibit(subject, priceSensitivity(model, assignment)),
    speedNetworkExhibit(subject, speed, 0),
    speedNetworkExhibit(subject, speed, 3),
  ];
}

function paperFindings(parameters = {}) {
  const { model, loadPlan } = paperPlan(parameters);
  return Object.fromEntries(allExhibits(model, 0, loadPlan).map(({ id, finding }) => [id, finding]));
}

test('the findings tell the case on paper', () => {
  expect(paperFindings()).toMatchObject({
    'shipment-sizes':
      'The median shipment is 300 packages; those under a tenth of a trailer are 40% of the shipments and 1.7% of the freight.',
    'everything-direct':
      'Sending every shipment direct would take 5 trucks, 32% full, and cost $2.42K a day, against $3.38K for hub-and-spoke.',
    'route-mix':
      'At a factor of 0.75, the most common way is straight there: 32% of the freight, against 0% with no direct loads.',
    sorts: 'At a factor of 0.75, freight is sorted 0.79 times on average, against 2.00 with no direct loads.',
    'trailer-fill': 'At a factor of 0.75, direct trailers run 93% full and default trailers run 36% full, on average.',
    'hub-use': 'No hub is over capacity; the fullest is K, at 71%.',
    'truck-distance': 'At a factor of 0.75, trucks run 2,870 mi a day, 22% of that with no freight.',
    'service-by-distance': '88.9% of the freight is on time; the weakest band is 0–500 mi, at 1.4%.',
    'late-by-destinations':
      'The most late freight is for C: 300 of the 2,200 packages that it receives a day, and 86% of all that is late.',
  });
});

test("they speak in the planner's units", () => {
  const findings = paperFindings({ distance_unit: 'kilometres', currency: 'EUR', freight_unit: 'pallets' });
  expect(findings['truck-distance']).toContain('4,619 km');
  expect(Object.values(findings).join(' ')).not.toMatch(/\$|\bmi\b|mile|package/);
});

const twoAtOneSpot = {
  terminals: ['A', 'B'].map((id) => ({ id, currentHub: 'K' })),
  hubs: [{ id: 'K', sortCapacity: 0 }, { id: 'idle' }],
};

test.each([
  ['a seeded network', randomNetwork(3, { terminals: 12, hubs: 3 })],
  ['free sorts and miles', randomNetwork(4, { terminals: 4, hubs: 1, parameters: { cost_per_mile: 0, sort_cost: 0 } })],
  ['one package between two sites at one spot', sketchNetwork({ ...twoAtOneSpot, shipments: [['A', 'B', 1]] })],
  ['whole trailers alone', sketchNetwork({ ...twoAtOneSpot, shipments: [['A', 'B', 4000]] })],
  ['no shipments', sketchNetwork(twoAtOneSpot)],
])('every exhibit is sound for %s', (_, network) => {
  for (const exhibit of [0, 1].flatMap((shown) => allExhibits(buildModel(network), shown))) {
    const { finding, note = '', chart } = exhibit;
    const { columns, rows } = tableBehind(exhibit) ?? { columns: [], rows: [] };
    expect(finding).toMatch(/^[A-Z\d](?!.*\. ).*\.$/);
    expect([finding, note, chart?.labels, rows].join(' ')).not.toMatch(/NaN|undefined|Infinity|∞/);
    expect(
      chart?.series.filter(({ values }) => values.length !== chart.labels.length || values.includes(NaN)) ?? [],
    ).toEqual([]);
    expect(rows.filter((row) => row.length !== columns.length)).toEqual([]);
  }
});
