// What a comparison comes to. Each edit is credited with its own effect alone, and only a decision is put forward.
import { byRisingFactor } from '../engine/analysis/sweepOrder';
import { ASSIGNMENT_METHOD } from '../engine/analysis/unlikeMethods';
import { isClearSaving } from '../engine/estimates/changeOverDays';
import type { EditKind } from '../engine/scenario/editKinds';
import { rowsEditedApart } from '../engine/scenario/tableEdits';
import { pairsEditedApart } from '../engine/scenario/termEdits';
import { isSearched } from '../engine/standing/plannedTable';
import type { Effect } from '../state/results/studyQueries';
import { freightBeyond } from '../state/work/changes';
import { withEditsOf } from '../state/work/effects';
import { BASELINE_NAME } from '../state/work/workspace';
import { NO_CLEAR_CHANGE } from '../wording/change';
import { formatCount, formatFactor, formatNumber, pointsBetween, shareOfChange, type Format } from '../wording/numbers';
import { growthWords, outageName, unitCostWords } from '../wording/questions';
import { brief, capitalised, listed, siteName } from '../wording/text';
import { periodBetween, type Comparison } from './comparison';
import { capacityWarning, toTown } from './findings';
import { businessCaseOf, formatMonths } from './payback';

/** A change of hubs that takes longer than this to pay back is not put forward. */
const LONGEST_PAYBACK_MONTHS = 60;

const VERBS = {
  move: 'moving',
  open: 'opening',
  close: 'closing',
  're-assign': 're-assigning',
  lower: 'lowering',
  raise: 'raising',
  relay: 'relaying',
  stop: 'stopping',
  change: 'changing',
  adopt: 'adopting',
  plan: 'planning',
  're-route': 're-routing',
} as const;

type Action = readonly [verb: keyof typeof VERBS, object: string];

function networkActions({ before, after, difference }: Comparison): Action[] {
  const { movedHubs, addedHubs, closedHubs, rehomed } = difference;
  const named: Action[] = [
    ...movedHubs.map((move): Action => ['move', `the ${siteName(move.from)} hub${toTown(move)}`]),
    ...addedHubs.map((hub): Action => ['open', `a hub at ${siteName(hub)}`]),
    ...closedHubs.map((hub): Action => ['close', `the ${siteName(hub)} hub`]),
  ];
  const tallied = (
    [
      ['move', movedHubs],
      ['open', addedHubs],
      ['close', closedHubs],
    ] as const
  ).flatMap(([verb, { length }]): Action[] => (length > 0 ? [[verb, formatCount(length, 'hub')]] : []));
  const reference = withEditsOf(after.study, before.study, 'network');
  const lanes = pairsEditedApart(reference.scenario.laneTerms, after.study.scenario.laneTerms).length;
  const actions = named.length > 2 ? tallied : named;
  if (lanes > 0) actions.push(['change', 'which lanes are open']);
  if (actions.length > 0) return actions;
  return rehomed.length > 0
    ? [['re-assign', formatCount(rehomed.length, 'terminal')]]
    : [['adopt', `the network of “${brief(after.name)}”`]];
}

function actionsOf(comparison: Comparison, kind: Exclude<EditKind, 'assumptions'>): Action[] {
  if (kind === 'network') return networkActions(comparison);
  const [was, now] = [comparison.before, comparison.after].map(({ network }) => network.parameters);
  if (kind === 'table') {
    const { study } = comparison.after;
    if (isSearched(study.network, study.scenario.routing)) return [['adopt', 'the searched standing plan']];
    const rows = rowsEditedApart(comparison.before.study.scenario, study.scenario);
    return rows > 0
      ? [['re-route', `${formatCount(rows, 'row')} of the load plan`]]
      : [['adopt', 'the given standing plan']];
  }
  if (kind === 'factor') {
    if (now.direct_load_factor === 'none') return [['stop', 'direct loads']];
    const verb = byRisingFactor(now.direct_load_factor, was.direct_load_factor) < 0 ? 'lower' : 'raise';
    return [[verb, `the direct-load factor to ${formatFactor(now.direct_load_factor)}`]];
  }
  if (now.planning !== was.planning)
    return [now.planning === 'daily' ? ['plan', 'each day afresh'] : ['adopt', 'a standing plan']];
  if (now.relays === 'none') return [['stop', 'relays']];
  if (was.relays === 'none') return [['relay', 'freight through other hubs']];
  return [['relay', now.relays === 'any' ? 'late freight too' : 'only freight that stays on time']];
}

/** The growth and the added freight in words, where no other assumption differs. */
function freightCause({ before, after, assumptions }: Comparison): string | undefined {
  const { growth, addedFreight } = freightBeyond(after.study, before.study);
  const causes = [...growth.map(growthWords), ...addedFreight.map(({ name }) => `the freight of “${name}”`)];
  return causes.length > 0 && causes.length === assumptions.length ? `carrying ${listed(causes, 2)}` : undefined;
}

/** The outage that sets the sides apart, if any, with whatever else is done to the hubs. */
function outageCause({ before, after, difference }: Comparison): string | undefined {
  const [was, now] = [before.network.outage, after.network.outage];
  const down = new Set([was, now].flatMap((outage) => outage?.hubs.map(({ id }) => id) ?? []));
  const [passing, lasting] = [true, false].map((isDown) =>
    [...difference.closedHubs, ...difference.addedHubs].filter(({ id }) => down.has(id) === isDown),
  );
  if (passing.length === 0) return undefined;
  const more = lasting.length + difference.movedHubs.length > 0 ? ', with the other changes of hubs,' : '';
  return `${now ? `having ${outageName(now)}` : `not having ${outageName(was!)}`}${more}`;
}

/** "moving the Memphis hub", "lowering the direct-load factor to 0.40" */
export function causeOf(comparison: Comparison, kind: EditKind): string {
  if (kind === 'assumptions') return freightCause(comparison) ?? 'changed assumptions';
  const outage = kind === 'network' && outageCause(comparison);
  if (outage) return outage;
  return listed(actionsOf(comparison, kind).map(([verb, object]) => `${VERBS[verb]} ${object}`));
}

/** For a title that names several. */
function briefCause(comparison: Comparison, kind: EditKind): string {
  const { direct_load_factor: factor, relays, planning } = comparison.after.network.parameters;
  if (kind === 'factor' && factor !== 'none') return `a factor of ${formatFactor(factor)}`;
  if (kind === 'table') return 'better routing';
  const was = comparison.before.network.parameters;
  const startsRelays = kind === 'relays' && relays !== 'none' && was.relays === 'none' && was.planning === planning;
  return startsRelays ? 'relaying' : causeOf(comparison, kind);
}

/** Totals at two prices of lateness differ mostly by the price itself, so such an effect is put in cash. */
const isRepriced = ({ before, after }: Pick<Comparison, 'before' | 'after'>, kind: EditKind): boolean =>
  kind === 'assumptions' && before.network.parameters.late_cost !== after.network.parameters.late_cost;

/** "saves $1.2M a year". An assumption saves nothing, nor does anything in an outage: the cost is only higher or lower. */
export function effectWords(comparison: Comparison, { kind, change }: Effect, format: Format): string {
  const { before, after } = comparison;
  const period = periodBetween(comparison);
  const amountOf = (daily: number): string => `${format.shortMoney(Math.abs(daily * period.days))} ${period.words}`;
  if (isRepriced({ before, after }, kind)) {
    const { clear, mean } = change.cash;
    const amount = amountOf(Math.round(mean));
    return clear
      ? `put the cash cost ${amount} ${mean < 0 ? 'lower' : 'higher'}`
      : `make ${NO_CLEAR_CHANGE} to the cash cost`;
  }
  const ending = kind === 'assumptions' && !freightCause(comparison) ? '' : 's';
  if (change.least === 0 && change.most === 0) return `leave${ending} the cost unchanged`;
  if (!change.clear) return `make${ending} ${NO_CLEAR_CHANGE} to the cost`;
  const amount = amountOf(change.total);
  const priced = change.parts.lateness === 0 ? '' : ' with lateness priced';
  if (period.isOutage)
    return `put${ending} the cost ${format.shortMoney(Math.abs(change.total * period.days))} ${change.total < 0 ? 'lower' : 'higher'} ${period.words}${priced}`;
  if (kind === 'assumptions')
    return `put${ending} the cost ${amount} ${change.total < 0 ? 'lower' : 'higher'}${priced}`;
  return change.total < 0 ? `saves ${amount}${priced}` : `costs ${amount} more${priced}`;
}

/** A sentence with no full stop. */
export function comparisonFinding(comparison: Comparison, format: Format): string {
  const { before, after, effects } = comparison;
  const points = pointsBetween(before.serviceLevel, after.serviceLevel);
  const service =
    points === 0 ? 'unchanged' : `${points > 0 ? 'up' : 'down'} ${formatNumber(Math.abs(points), 1)} points`;
  if (effects.length === 0) return `“${brief(after.name)}” leaves the cost unchanged, with service ${service}`;
  if (effects.length > 1) {
    const clauses = effects.map(
      (each) => `${briefCause(comparison, each.kind)} ${effectWords(comparison, each, format)}`,
    );
    return capitalised(`${clauses.join('; ').replaceAll(' to the cost', '')}; service is ${service}`);
  }
  const [{ kind, change, totalBefore }] = effects;
  const part =
    change.clear && totalBefore > 0 && !isRepriced(comparison, kind)
      ? ` (${shareOfChange(change.total, totalBefore)})`
      : '';
  const each =
    change.clear && freightCause(comparison) && unitCostWords(change.total, before.network, after.network, format);
  return capitalised(
    `${causeOf(comparison, kind)} ${effectWords(comparison, effects[0], format)}${part}${each ? `, or ${each}` : ''}, with service ${service}`,
  );
}

/** What the board is asked to decide: the decisions that clearly save by themselves, and pay back in good time, or that make the network run. */
export function decision(comparison: Comparison): string {
  const { before, after, effects, assumptions, unlike } = comparison;
  const decisions = effects.flatMap(({ kind, ...effect }) => (kind === 'assumptions' ? [] : [{ kind, ...effect }]));
  const isSolvedAlike = unlike.every(({ what }) => what === ASSIGNMENT_METHOD);
  if (!isSolvedAlike || periodBetween(comparison).isOutage || (decisions.length === 0 && assumptions.length > 0))
    return `What “${brief(after.name)}” would mean for the network`;

  const payback = businessCaseOf(comparison);
  const savesNoCash = !!payback?.oneOff && !payback.paybackMonths && isClearSaving(decisions[0].change);
  const months = savesNoCash ? Infinity : (payback?.paybackMonths?.expected ?? 0);
  const isSlow = months > LONGEST_PAYBACK_MONTHS;
  const advised = decisions.filter(
    ({ kind, change, makesItRun }) => makesItRun || (isClearSaving(change) && !(kind === 'network' && isSlow)),
  );
  const wait = savesNoCash ? 'saves no cash to pay for itself' : `takes ${formatMonths(months)} to pay back`;
  const slowly = isSlow ? `${causeOf(comparison, 'network')} ${wait}` : undefined;
  if (advised.length === 0) {
    const keep = before.name === BASELINE_NAME ? 'Keep the network as it is' : `Keep to “${brief(before.name)}”`;
    return slowly ? `${keep}: ${slowly}` : keep;
  }
  const actions = advised.flatMap(({ kind }) => actionsOf(comparison, kind)).map((action) => action.join(' '));
  const keepsNetwork = decisions[0].kind === 'network' && advised[0].kind !== 'network';
  return [
    capitalised(listed(actions)),
    capacityWarning(after) && ', once there is the sort capacity for it',
    advised.some(({ makesItRun, change }) => makesItRun && !isClearSaving(change)) && ', so that the network can run',
    keepsNetwork && ', but leave the hubs as they are',
    assumptions.length > 0 && ', if the changed assumptions hold',
  ]
    .filter(Boolean)
    .join('');
}
