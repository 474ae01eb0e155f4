import { fingerprint } from '../../engine/fingerprint';
import type { Assignment } from '../../engine/network/assignment';
import { greatCircleMiles } from '../../engine/network/distance';
import { LaneRates } from '../../engine/network/laneRates';
import { sitesOf, type Hub, type Network, type Site, type Terminal } from '../../engine/network/network';
import { PARAMETER_RULES } from '../../engine/network/parameterRules';
import { PARAMETER_NAMES } from '../../engine/network/parameters';
import { promiseReader } from '../../engine/network/terms';
import { isStanding } from '../../engine/network/usedParameters';
import { methodOf } from '../../engine/scenario/scenario';
import { rowsEditedApart } from '../../engine/scenario/tableEdits';
import { pairsEditedApart } from '../../engine/scenario/termEdits';
import { isSearched } from '../../engine/standing/plannedTable';
import {
  figure,
  formatCount,
  formatFor,
  formatNumber,
  formatPercent,
  terminalsChange,
  type Format,
} from '../../wording/numbers';
import { labelOfParameter, shownParameter } from '../../wording/parameters';
import { addedAmountWords, growthWords } from '../../wording/questions';
import { promiseWords } from '../../wording/service';
import { asHub, capitalised, siteName } from '../../wording/text';
import type { Study } from './study';

type AssignmentOf = (study: Study) => Assignment | undefined;

const COMPASS = ['north', 'north-east', 'east', 'south-east', 'south', 'south-west', 'west', 'north-west'];

function directionOf(from: Site, to: Site): string {
  const east = (((to.longitude - from.longitude + 540) % 360) - 180) * Math.cos((from.latitude * Math.PI) / 180);
  return COMPASS[(Math.round((4 * Math.atan2(east, to.latitude - from.latitude)) / Math.PI) + 8) % 8];
}

function siteChanges<Kind extends Site>(
  kind: 'Hub' | 'Terminal',
  [before, after]: readonly (readonly Kind[])[],
  details: Record<string, (site: Kind) => string | undefined>,
  format: Format,
  toldApart: readonly Site[] = [],
): string[] {
  const earlier = new Map(before.map((site) => [site.id, site]));
  const kept = new Set(after.map(({ id }) => id));
  const isToldApart = (id: string): boolean => toldApart.some((site) => site.id === id);
  const gone = before
    .filter(({ id }) => !kept.has(id) && !isToldApart(id))
    .map(({ name }) => `${kind} ${name} ${kind === 'Hub' ? 'closed' : 'removed'}`);
  const changed = after.flatMap((site) => {
    const was = earlier.get(site.id);
    if (!was) return isToldApart(site.id) ? [] : [`${kind} ${site.name} added`];
    if (was === site) return [];
    const miles = greatCircleMiles(was, site);
    return [
      ...(miles > 0
        ? [
            `${kind} ${was.name} moved ${miles < 1 ? 'slightly' : format.distance(miles)} ${directionOf(was, site)}${was.name === site.name ? '' : ` to ${siteName(site)}`}`,
          ]
        : []),
      ...(miles > 0 || was.name === site.name ? [] : [`${kind} ${was.name} renamed ${site.name}`]),
      ...(miles > 0 || was.timezone === site.timezone
        ? []
        : [`${kind} ${site.name}: time zone ${was.timezone} → ${site.timezone}`]),
      ...Object.entries(details).flatMap(([label, show]) =>
        show(was) === show(site)
          ? []
          : [`${kind} ${site.name}: ${label} ${show(was) ?? 'not set'} → ${show(site) ?? 'not set'}`],
      ),
    ];
  });
  return [...changed, ...gone];
}

function nameIn({ terminals, hubs }: Network, id: string | undefined): string | undefined {
  return [...terminals, ...hubs].find((site) => site.id === id)?.name ?? id;
}

function freightChanges(before: Study, after: Study): string[] {
  const share = (scale: number): string => formatPercent(scale, Number.isInteger(+(100 * scale).toFixed(6)) ? 0 : 1);
  const editOf = ({ scenario }: Study, id: string): { scale: number; like?: string } =>
    scenario.terminalFreight.find(({ terminal }) => terminal === id) ?? { scale: 1 };
  const [was, now] = [before.scenario.freightScale, after.scenario.freightScale];
  const edited = new Set(
    [...before.scenario.terminalFreight, ...after.scenario.terminalFreight].map(({ terminal }) => terminal),
  );
  const own = after.network.terminals
    .filter(({ id }) => edited.has(id))
    .flatMap(({ id, name }) => {
      const [from, to] = [editOf(before, id), editOf(after, id)];
      if (from.scale === to.scale && from.like === to.like) return [];
      return [
        to.like
          ? `Freight of ${name}: ${share(to.scale)} of that of ${nameIn(after.baseline, to.like)}`
          : `Freight of ${name}: ${share(from.scale)} → ${share(to.scale)}`,
      ];
    });
  return [...(was === now ? [] : [`All freight: ${share(was)} → ${share(now)}`]), ...own];
}

/** The growth and the added freight that `study` has and `other` has not. */
export function freightBeyond(
  { scenario }: Pick<Study, 'scenario'>,
  other: Pick<Study, 'scenario'>,
): Required<Pick<Study['scenario'], 'growth' | 'addedFreight'>> {
  const beyond = <Edit>(own: readonly Edit[] = [], others: readonly Edit[] = []): Edit[] =>
    own.filter((edit) => others.every((each) => fingerprint(each) !== fingerprint(edit)));
  return {
    growth: beyond(scenario.growth, other.scenario.growth),
    addedFreight: beyond(scenario.addedFreight, other.scenario.addedFreight),
  };
}

function growthChanges(before: Study, after: Study, format: Format): string[] {
  const [gone, come] = [freightBeyond(before, after), freightBeyond(after, before)];
  return [
    ...come.growth.map(
      (growth) => `${capitalised(growthWords(growth))} (${formatCount(growth.terminals.length, 'terminal')})`,
    ),
    ...come.addedFreight.map((added) => `Freight of “${added.name}” added: ${addedAmountWords(added, format)}`),
    ...gone.growth.map((growth) => `No longer ${growthWords(growth)}`),
    ...gone.addedFreight.map((added) => `Freight of “${added.name}” taken away: ${addedAmountWords(added, format)}`),
  ];
}

function outageChanges({ network: { outage: was } }: Study, { network: { outage: now, hubs } }: Study): string[] {
  const isNew = ({ id }: Hub): boolean => was?.days !== now?.days || !was?.hubs.some((hub) => hub.id === id);
  return [
    ...(now?.hubs ?? [])
      .filter(isNew)
      .map(({ name }) => `Hub ${name} down for ${formatCount(now!.days, 'day')}, at its fixed cost`),
    ...(was?.hubs ?? [])
      .filter(({ id }) => !now?.hubs.some((hub) => hub.id === id))
      .map(({ id, name }) => `Hub ${name} ${hubs.some((hub) => hub.id === id) ? 'no longer down' : 'closed for good'}`),
  ];
}

/** The pairs of the later side's sites that the two sides have edited differently. */
function editedPairs(before: Study, after: Study, kind: 'laneTerms' | 'promises'): [from: Site, to: Site][] {
  const sites = new Map(sitesOf(after.network).map((site) => [site.id, site]));
  return pairsEditedApart(before.scenario[kind], after.scenario[kind]).flatMap((edit) => {
    const [from, to] = [sites.get(edit.from), sites.get(edit.to)];
    return from && to ? [[from, to]] : [];
  });
}

const hoursWords = (hours: number | undefined): string => (hours === undefined ? 'not set' : `${figure(hours)} h`);

/** Both sides are read with the hubs where they stand afterwards: what a move does to a term is part of the move. */
function laneChanges(before: Study, after: Study, format: Format): string[] {
  const [was, now] = [before, after].map(
    ({ network: { laneTerms } }) => new LaneRates({ ...after.network, laneTerms }),
  );
  const money = (cost: number | undefined): string =>
    cost === undefined ? 'not set' : format.money(cost, Number.isInteger(cost) ? 0 : 2);
  const nameOf = ({ id, name }: Site): string =>
    after.network.hubs.some((hub) => hub.id === id && !hub.terminal) ? asHub(name) : name;
  return editedPairs(before, after, 'laneTerms').flatMap(([from, to]) => {
    const [old, terms] = [was.termsOf(from, to), now.termsOf(from, to)];
    const lane = `Lane ${nameOf(from)} to ${nameOf(to)}`;
    const line = (label: string, [first, second]: string[]): string[] =>
      first === second ? [] : [`${lane}: ${label} ${first} → ${second}`];
    return [
      ...(old.closed === terms.closed ? [] : [`${lane} ${terms.closed ? 'closed' : 'reopened'}`]),
      ...line('truck cost', [old.truckCost, terms.truckCost].map(money)),
      ...line('time', [old.hours, terms.hours].map(hoursWords)),
    ];
  });
}

function promiseChanges(before: Study, after: Study): string[] {
  const given = [before, after].map(({ network }) => promiseReader(network.promises));
  return editedPairs(before, after, 'promises').flatMap(([from, to]) => {
    const [was, now] = given.map((promiseOf) => promiseWords(promiseOf(from.id, to.id)) ?? 'not set');
    return was === now ? [] : [`Promise from ${from.name} to ${to.name}: ${was} → ${now}`];
  });
}

/** How many terminals that both sides have are on other hubs; unknown until both are assigned. */
function rehomedCount(before: Study, after: Study, assignmentOf: AssignmentOf): number {
  const [was, now] = [before, after].map((study) => {
    const { terminals, hubs } = study.network;
    const assignment = assignmentOf(study);
    return new Map(
      assignment &&
        terminals.map(({ id }, at) => [id, `${hubs[assignment.outbound[at]]?.id} ${hubs[assignment.inbound[at]]?.id}`]),
    );
  });
  return [...now].filter(([id, hubs]) => (was.get(id) ?? hubs) !== hubs).length;
}

function assignmentChanges(before: Study, after: Study, rehomed: number): string[] {
  const [was, now] = [before, after].map(
    ({ scenario }) => new Map(scenario.pins.map(({ terminal, hub }) => [terminal, hub])),
  );
  const [wasMethod, method] = [before, after].map(({ network, scenario }) => methodOf(network, scenario));
  const name = (id: string): string | undefined => nameIn(after.network, id);
  return [
    ...(wasMethod === method || before.scenario.method === after.scenario.method
      ? []
      : [`Assignment method: ${wasMethod} → ${method}`]),
    ...[...now]
      .filter(([terminal, hub]) => was.get(terminal) !== hub)
      .map(([terminal, hub]) => `Terminal ${name(terminal)} pinned to ${name(hub)}`),
    ...[...was.keys()]
      .filter((terminal) => !now.has(terminal))
      .map((terminal) => `Terminal ${name(terminal)} no longer pinned`),
    ...(rehomed > 0 ? [terminalsChange(rehomed)] : []),
  ];
}

function tableChanges(before: Study, after: Study): string[] {
  if (!isStanding(after.network)) return [];
  const [wasSearched, searched] = [before, after].map(({ network, scenario }) => isSearched(network, scenario.routing));
  const rows = rowsEditedApart(before.scenario, after.scenario);
  return [
    ...(rows > 0 ? [`${formatCount(rows, 'row')} of the standing plan edited`] : []),
    ...(searched === wasSearched
      ? []
      : [searched ? 'Standing plan searched' : 'Standing plan as it stands, not searched']),
  ];
}

function settingChanges(before: Study, after: Study): string[] {
  const [was, now] = [before.network.parameters, after.network.parameters];
  const parameters = PARAMETER_NAMES.filter(
    (name) => was[name] !== now[name] && PARAMETER_RULES[name].stage !== 'display',
  ).map((name) => `${labelOfParameter(name, now)}: ${shownParameter(name, was)} → ${shownParameter(name, now)}`);
  const labels = {
    routing: 'Routing',
    effort: 'Effort',
    subNetworkHubs: 'Hubs solved together',
    seed: 'Seed',
  } as const;
  const routing = (Object.keys(labels) as (keyof typeof labels)[])
    .filter((name) => before.scenario.routing[name] !== after.scenario.routing[name])
    .map((name) => `${labels[name]}: ${before.scenario.routing[name]} → ${after.scenario.routing[name]}`);
  return [...parameters, ...routing];
}

/** What differs between two scenarios, a line for each change, the hubs first: `Hub Atlanta, GA moved 52 mi north`. */
export function describeChanges(before: Study, after: Study, assignmentOf: AssignmentOf): string[] {
  const format = formatFor(after.network.parameters);
  const ifSet = (value: number | undefined, show: (value: number) => string): string | undefined =>
    value === undefined ? undefined : show(value);
  const hubDetails = {
    'sort capacity': (hub: Hub) => ifSet(hub.sortCapacity, formatNumber),
    'sort cost': (hub: Hub) =>
      ifSet(hub.sortCost, (cost) => format.money(cost, Math.abs(100 * cost - Math.round(100 * cost)) < 1e-9 ? 2 : 4)),
    'fixed cost': (hub: Hub) => ifSet(hub.fixedCost, format.money),
    building: (hub: Hub) => nameIn(after.network, hub.terminal),
    'sort hours': (hub: Hub) => ifSet(hub.sortHours, hoursWords),
  };
  const terminalDetails = {
    'load doors': (terminal: Terminal) => ifSet(terminal.loadDoors, formatNumber),
    'cut time': (terminal: Terminal) => terminal.cutTime,
    'due time': (terminal: Terminal) => terminal.dueTime,
    'current hub': (terminal: Terminal) => nameIn(after.baseline, terminal.currentHub),
  };
  const down = [before, after].flatMap(({ network }) => network.outage?.hubs ?? []);
  return [
    ...outageChanges(before, after),
    ...siteChanges('Hub', [before.network.hubs, after.network.hubs], hubDetails, format, down),
    ...siteChanges('Terminal', [before.network.terminals, after.network.terminals], terminalDetails, format),
    ...freightChanges(before, after),
    ...growthChanges(before, after, format),
    ...laneChanges(before, after, format),
    ...promiseChanges(before, after),
    ...assignmentChanges(before, after, rehomedCount(before, after, assignmentOf)),
    ...tableChanges(before, after),
    ...settingChanges(before, after),
  ];
}
