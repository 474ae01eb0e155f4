import { DAY_SPREAD, dayCount, hasRealDays } from '../../engine/network/days';
import type { ParameterName, Parameters } from '../../engine/network/parameters';
import { isStanding } from '../../engine/network/usedParameters';
import { provenGap } from '../../engine/plan/plan';
import { methodOf } from '../../engine/scenario/scenario';
import type { Side } from '../../state/results/sides';
import { placeholdersIn } from '../../state/work/placeholders';
import { NO_CLEAR_CHANGE, periodOf } from '../../wording/change';
import { capacityByDensity } from '../../wording/cube';
import { describePlanningDay } from '../../wording/days';
import { formatCount, formatFactor, formatNumber, formatPercent, type Format } from '../../wording/numbers';
import { labelOfParameter, shownParameter } from '../../wording/parameters';
import { OUTAGE_NOTE } from '../../wording/questions';
import { minimisedName } from '../../wording/service';
import { brief } from '../../wording/text';
import { unlikeWarning } from '../findings';
import type { Facts } from '../gatherFacts';
import { toneOf } from '../keyFigures';
import { columnsOf, noteColumn, splitAt } from '../page/blocks';
import { fittedTable } from '../page/table';
import { sideHeadings } from '../titles';
import { BODY, type Slide } from './slide';

const ROWS_ON_A_PAGE = 14;

function inPages<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, page) =>
    items.slice(page * size, (page + 1) * size),
  );
}

export function scenarioSlides({ scenarios, side, format }: Facts): Slide[] {
  const [best] = scenarios
    .filter(({ yearlyChange = 0, hasOtherAssumptions }) => yearlyChange < 0 && !hasOtherAssumptions)
    .sort((first, second) => first.yearlyChange! - second.yearlyChange!);
  const title = best
    ? `“${brief(best.name)}” saves the most of the ${scenarios.length} scenarios: ${format.shortMoney(-best.yearlyChange!)} a year`
    : 'No scenario clearly saves on the baseline’s assumptions';
  const orDash = (figure: number | undefined, write: (known: number) => string): string =>
    figure === undefined ? '–' : write(figure);
  const header = [
    'Scenario',
    'Hubs',
    'Factor',
    'Assignment, effort',
    'On time',
    'Planning day',
    scenarios.some((row) => row.outageChange) ? 'Mean change' : 'Mean change a year',
  ];
  const lines = scenarios.map(
    ({ name, hubs, factor, methods, serviceLevel, total, days, yearlyChange, outageChange, hasOtherAssumptions }) => ({
      cells: [
        name,
        formatNumber(hubs),
        formatFactor(factor),
        methods,
        orDash(serviceLevel, formatPercent),
        orDash(total, format.money),
        outageChange ??
          (days && !days.clear
            ? NO_CLEAR_CHANGE
            : orDash(
                yearlyChange,
                (amount) =>
                  format.shortMoneyChange(amount) + (scenarios.some((row) => row.outageChange) ? ' a year' : ''),
              )) + (hasOtherAssumptions ? ', other assumptions' : ''),
      ],
      marked: name === side.name,
      tone: hasOtherAssumptions ? undefined : toneOf(yearlyChange ?? 0),
    }),
  );
  return inPages(lines, ROWS_ON_A_PAGE).map((onPage) => ({
    section: 'All scenarios',
    title,
    body: [fittedTable(BODY, header, onPage)],
  }));
}

export function changesSlide({ changes, side, comparison }: Facts): Slide {
  const room = 2 * ROWS_ON_A_PAGE;
  const shown =
    changes.length > room
      ? [...changes.slice(0, room - 1), `… and ${formatNumber(changes.length - room + 1)} more`]
      : changes;
  const lists = inPages(shown, ROWS_ON_A_PAGE);
  return {
    section: 'The changes in full',
    title: `${formatCount(changes.length, 'change')} lead from ${comparison ? `“${brief(comparison.before.name)}”` : 'the baseline'} to “${brief(side.name)}”`,
    body: columnsOf(BODY, lists.length, 24).map((box, index) =>
      fittedTable(
        { ...box, height: (box.height * (lists[index].length + 1)) / (ROWS_ON_A_PAGE + 1) },
        [index === 0 ? 'Change' : 'Change, continued'],
        lists[index].map((change) => ({ cells: [change] })),
      ),
    ),
  };
}

/** The parameters that a reader may question, each with the unit that its label leaves out. */
function assumed(
  { freightUnit, distanceUnit }: Format,
  { currency, next_day_miles, trailer_cube, planning }: Parameters,
  isPriced: boolean,
): [ParameterName, string?][] {
  return [
    ['trailer_capacity', freightUnit],
    ...(trailer_cube === 'none' ? [] : [['trailer_cube'] as [ParameterName]]),
    ['trailers_per_truck'],
    ['cost_per_mile', `${currency} for a truck`],
    ['cost_per_trip', `${currency} for a truck`],
    ['sort_cost', `${currency} for a unit`],
    ['hub_fixed_cost', `${currency} a day`],
    ['direct_load_factor'],
    planning === 'standing' ? ['planning'] : ['relays'],
    ['road_factor'],
    ['speed', distanceUnit === 'mi' ? 'mph' : 'km/h'],
    ['max_drive_hours', 'hours'],
    ['max_hours_to_sort', 'hours'],
    ['sort_hours'],
    ['pass_hours'],
    next_day_miles === 'none' ? ['promise_hours', 'for each band'] : ['next_day_miles', distanceUnit],
    ['promise_miles', distanceUnit],
    ...(isPriced ? [['late_cost', `${currency} for a unit and day`] as [ParameterName, string]] : []),
    ['co2_per_mile', 'kg'],
    ['empties'],
  ];
}

export function assumptionsSlide({ side, sides, comparison, workspace, format }: Facts): Slide {
  const { parameters, distances, hubs, laneTerms, promises } = side.network;
  const isPriced = sides.some(({ network }) => network.parameters.late_cost > 0);
  const rows = assumed(format, parameters, isPriced).map(([name, unit]) => ({
    label:
      labelOfParameter(name, parameters) +
      (unit ? ` (${unit})` : '') +
      (placeholdersIn(workspace).includes(name) ? ', a placeholder' : ''),
    values: sides.map(({ network }) => shownParameter(name, network.parameters)),
  }));
  const differs = ({ values }: (typeof rows)[number]): boolean => values[0] !== values.at(-1);
  const apart = rows.some(differs);
  const lines = rows.map((row) => ({ cells: [row.label, ...row.values.slice(apart ? 0 : -1)], marked: differs(row) }));
  const gaps = sides.map(({ plan }) => provenGap(plan));
  // A bound is rounded up, or it would claim too much.
  const widest = gaps.every((known) => known !== undefined) ? Math.ceil(1000 * Math.max(...gaps)) / 1000 : undefined;
  const gap = widest === undefined ? undefined : formatPercent(widest);
  const change = comparison ? Math.abs(comparison.days.total) : 0;
  const withinGap =
    change > 0 && change < (widest ?? 0) * (side.plan.cost.loaded + side.plan.cost.lateness)
      ? ', which is more than the change between the two'
      : '';
  const method = ({ network, study, plan: { settings } }: Side): string =>
    `Terminals have their hubs by the “${methodOf(network, study.scenario)}” method${study.scenario.assignment ? ', and then by the edits made' : ''}. ` +
    (isStanding(network)
      ? 'Loads follow one standing plan on every day.'
      : `Loads are planned by the “${settings.routing}” method, at ${settings.effort} effort.`);
  const warning = comparison && unlikeWarning(comparison);
  const ownCosts = hubs.some(({ sortCost, fixedCost }) => sortCost !== undefined || fixedCost !== undefined);
  const byDensity = capacityByDensity(side.network, format);
  const { history } = workspace.baseline;
  const measuredDays = hasRealDays(side.network)
    ? `${formatCount(dayCount(side.network), 'real day')}, spread over weekdays and volumes`
    : `${formatCount(dayCount(side.network), 'day')} on which each terminal’s volumes vary by ${formatPercent(DAY_SPREAD, 0)}`;
  const period = periodOf(side.network, sides[0].network);
  const [left, right] = splitAt(BODY, 440, 36);
  return {
    section: 'Assumptions',
    title: `The figures rest on ${period.isOutage ? `an outage of ${formatCount(period.days, 'operating day')}` : `${period.days} operating days a year`}${gap ? `, and on load plans proven within ${gap} of the best without relays, for their assignment` : ''}`,
    body: [
      fittedTable(left, ['Parameter', ...(apart ? sideHeadings(sides, 14) : ['Value'])], lines),
      ...noteColumn({ ...right, y: right.y + 4, height: right.height - 4 }, [
        {
          heading: 'Method',
          text:
            method(side) +
            (gap
              ? ` No plan on the seven routes, for the same assignment, could take more than ${gap} off the ${minimisedName(side.plan)}${withinGap}. Relays may.`
              : side.plan.relayStage
                ? ' With relays, no gap is proven.'
                : '') +
            (sides.some(({ plan }) => plan.report.timeLimitReached)
              ? ' A time limit was reached, so another run may differ slightly.'
              : ''),
        },
        ...(warning ? [{ heading: 'Not like with like', text: warning, isWarning: true }] : []),
        {
          heading: 'What the cost covers',
          text: `Sorting, every truck, loaded or empty, and the hubs’ fixed costs.${isPriced ? ' Lateness counts at its price, but is no cash.' : ''}${ownCosts ? ' A hub’s own sort and fixed costs win over those listed.' : ''}${laneTerms ? ' A lane’s own terms win over the listed costs and speed.' : ''}${promises ? ' A shipment’s own promise wins over the bands.' : ''} Pick-up and delivery are left out. ${period.isOutage ? OUTAGE_NOTE : 'The one-off cost of opening, moving or closing a hub counts only towards the payback time.'}`,
        },
        {
          heading: 'Freight',
          text: `${workspace.synthetic ? 'Synthetic: the cities are real, but the freight is made up. ' : ''}${side.plan.overDays ? `Totals are the standing plan’s mean over ${formatCount(side.plan.overDays.costs.length, 'day')}. Other figures` : 'Totals'} are those of the planning day${history ? `, ${describePlanningDay(history)}` : ''}. ${byDensity ? `${byDensity} ` : ''}One day’s whole trucks are partly luck, so a change is its mean over ${measuredDays}, and is called a saving only where those bear it out.`,
        },
        {
          heading: 'Distances and maps',
          text: `${distances ? 'Road distances are the network’s own where it gives them, and otherwise' : 'Road distances are'} the straight line times the road factor. Maps are from Natural Earth, and place names from GeoNames (CC BY 4.0).`,
        },
      ]),
    ],
  };
}
