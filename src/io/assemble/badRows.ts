// Everything that keeps freight or a site out of the network is told at once, so that one answer gets past it all.
import { groupBy } from '../../engine/groupBy';
import { DEFAULT_PARAMETERS } from '../../engine/network/parameters';
import { figure, formatCount, formatFor, share } from '../../wording/numbers';
import { listed, quote } from '../../wording/text';
import { choiceFor, Question, type Choice } from '../corrections';
import type { Table } from '../recognise/table';
import type { ImportContext } from './context';
import { gatherChoices, zipChoices } from './gather';
import { addressOf, labelOf, whereIs, type Mention } from './mention';
import { freightOfEnds, MOST_FAULTS_NAMED } from './pairRows';
import type { ResolvedPairs, Sites } from './resolveEnds';
import { placeOf } from './siteIdentity';
import { knownSites, type SiteDraft } from './siteRows';
import { freightBySite } from './unplacedSites';

interface Fault {
  /** Worded only if it is shown: there may be thousands. */
  readonly describe: () => string;
  readonly freight: number;
  /** The id under which the planner can place it. */
  readonly id?: string;
}

function amountOf(amount: number, freight_unit: string): string {
  return Number.isInteger(amount)
    ? formatFor({ ...DEFAULT_PARAMETERS, freight_unit }).freight(amount)
    : `${figure(amount)} ${freight_unit}`;
}

function siteFault(site: SiteDraft, freight: number, isServing: boolean, sites: Sites, unit: string): Fault {
  const { mention, id, fault } = site;
  const describe = (): string => {
    if (fault) return `${fault.message}${freight > 0 ? ` It has ${amountOf(freight, unit)}.` : ''}`;
    const address = addressOf(mention);
    const role = freight > 0 ? `, and has ${amountOf(freight, unit)}` : isServing ? ', and is a current hub' : '';
    const fix = address
      ? `The gazetteer does not have ${quote(address)}.`
      : sites.listed
        ? 'Give its latitude and longitude, a city with its state or country, or a US ZIP code.'
        : 'Add a table of terminals with the columns id, latitude and longitude.';
    return `${mention.table.at(mention.row)}: ${quote(id)} has no position${role}. ${fix}`;
  };
  return { describe, freight, id: fault?.about === 'row' ? undefined : id };
}

function unknownEnds(tables: readonly ResolvedPairs[]): { end: Mention; freight: number }[] {
  const ends = tables.flatMap(({ pairs, sitesOfEnd }) => {
    const freight = freightOfEnds(pairs);
    return pairs.ends.flatMap((end, at) =>
      sitesOfEnd[at].length === 0 && freight[at] > 0 ? { end, freight: freight[at] } : [],
    );
  });
  return [...groupBy(ends, ({ end }) => labelOf(end)).values()].map((alike) => ({
    end: alike[0].end,
    freight: alike.reduce((sum, { freight }) => sum + freight, 0),
  }));
}

function unknownFault(end: Mention, freight: number, { terminals, hubs }: Sites, unit: string): Fault {
  const id = labelOf(end);
  const hint = (): string =>
    hubs.withId(id) ? ' That is a hub, and freight runs between terminals.' : terminals.suggest(id);
  return {
    id,
    freight,
    describe: () => `${whereIs(end)}: unknown terminal ${quote(id)}, with ${amountOf(freight, unit)}.${hint()}`,
  };
}

/** The rows of a table that cannot be used, with their freight, and the freight of all its rows. */
function lossOf({ pairs, sitesOfEnd }: ResolvedPairs): { table: Table; rows: number; lost: number; total: number } {
  const isLost = sitesOfEnd.map(([site]) => !site?.position);
  const { count, freight } = pairs.badRows;
  const loss = { table: pairs.table, rows: count, lost: freight, total: freight };
  for (let pair = 0, lastRow = -1; pair < pairs.count; pair++) {
    const amount = pairs.amount[pair];
    loss.total += amount;
    if (amount === 0 || !(isLost[pairs.from[pair]] || isLost[pairs.to[pair]])) continue;
    loss.lost += amount;
    if (pairs.row[pair] !== lastRow) loss.rows++;
    lastRow = pairs.row[pair];
  }
  return loss;
}

function noteIdleSites(idle: readonly SiteDraft[], { notes }: ImportContext): void {
  const named = (sites: readonly SiteDraft[]): string =>
    listed(sites.map(({ id, mention }) => `${quote(id)} (${mention.table.at(mention.row)})`));
  const [unplaced, faulty] = [idle.filter(({ fault }) => !fault), idle.filter(({ fault }) => fault)];
  if (unplaced.length > 0) notes.push(`Left out for having no position and no freight: ${named(unplaced)}.`);
  if (faulty.length > 0)
    notes.push(`Left out for having a fault and no freight: ${named(faulty)}. ${faulty[0].fault?.message}`);
}

/**
 * Takes the position from every site that cannot be used. Then throws for the bad rows of freight and for the sites that
 * the network needs, unless the planner chose to leave them out. `serving` are the current hubs.
 */
export function settleBadRows(
  tables: readonly ResolvedPairs[],
  sites: Sites,
  serving: ReadonlySet<SiteDraft>,
  context: ImportContext,
): void {
  const unit = context.units.freight_unit ?? 'packages';
  const all = [...sites.terminals.sites, ...sites.hubs.sites];
  for (const site of all) if (site.fault) site.position = undefined;
  const freight = freightBySite(tables);
  const hasNoTerminal = !sites.terminals.sites.some(({ position }) => position);
  // With no freight at all, the sites are what the planner came with.
  const isNeeded = (site: SiteDraft): boolean =>
    freight.has(site) ||
    serving.has(site) ||
    hasNoTerminal ||
    (!!site.fault && (site.role === 'hub' || freight.size === 0));
  const unusable = all.filter(({ position }) => !position);
  const needed = unusable.filter(isNeeded);
  noteIdleSites(
    unusable.filter((site) => !isNeeded(site)),
    context,
  );

  const unknown = unknownEnds(tables);
  const ofSites = [
    ...unknown.map((one) => unknownFault(one.end, one.freight, sites, unit)),
    ...needed.map((site) => siteFault(site, freight.get(site) ?? 0, serving.has(site), sites, unit)),
  ].sort((first, second) => second.freight - first.freight);
  const ofRows = tables.map(({ pairs }) => pairs.badRows);
  const count = ofRows.reduce((sum, bad) => sum + bad.count, ofSites.length);
  if (count === 0) return;

  const shownSites = ofSites.slice(0, MOST_FAULTS_NAMED);
  const lines = [...shownSites.map(({ describe }) => describe()), ...ofRows.flatMap(({ messages }) => messages)];
  const losses = tables.map(lossOf);
  const [rows, lost, total] = (['rows', 'lost', 'total'] as const).map((part) =>
    losses.reduce((sum, one) => sum + one[part], 0),
  );
  const loss = `${amountOf(lost, unit)} (${share(lost / (total || 1))} of the freight) in ${formatCount(rows, 'row')}`;
  const atFault = [
    ...losses.flatMap((one) => (one.rows > 0 ? one.table : [])),
    ...needed.flatMap((site) => (freight.has(site) ? [] : site.mention.table)),
  ];
  const more = count > lines.length ? [`There are ${figure(count - lines.length)} more faults.`] : [];
  if (!hasNoTerminal && atFault.every((table) => table.setting('unknown'))) {
    context.notes.push(
      ...(rows > 0 ? [`Left out, as chosen: ${loss}.`] : []),
      ...lines.map((line) => `Left out: ${line}`),
      ...more,
    );
    return;
  }
  const leaveOut = choiceFor(
    rows > 0 ? 'Leave those rows out' : 'Leave those sites out',
    atFault.map(({ sheet }) => sheet),
    'unknown',
    'leave-out',
  );
  const choices: Choice[] = [
    ...ofRows.flatMap((bad) => bad.choice ?? []),
    ...needed.flatMap(({ fault }) => fault?.choices ?? []).slice(0, 1),
    ...(sites.listed ? [] : zipChoices(needed.map(({ mention }) => mention))),
    ...gatherChoices(
      sites.listed ? unknown.map(({ end }) => end) : needed.flatMap(({ mention }) => (placeOf(mention) ? [] : mention)),
      sites.listed,
    ),
    ...(hasNoTerminal ? [] : [leaveOut]),
  ];
  const summary = rows > 0 ? [`In all, ${loss} cannot be used.`] : [];
  throw new Question([...lines, ...more, ...summary].join('\n'), choices, {
    ids: shownSites.flatMap(({ id }) => id ?? []),
    known: knownSites(all),
  });
}
