import type { ReactElement, ReactNode } from 'react';
import type { LaneSaving } from '../../engine/analysis/loadSaving';
import { isBuilding } from '../../engine/analysis/places';
import { relaysOnLoad } from '../../engine/analysis/relays';
import type { Network } from '../../engine/network/network';
import { isStanding } from '../../engine/network/usedParameters';
import { passCount } from '../../engine/plan/loadPlan';
import type { Relay } from '../../engine/plan/relays';
import { useFormat } from '../../state/page';
import { costTone } from '../../ui/layout';
import { Term } from '../../ui/Term';
import { formatCount, formatNumber } from '../../wording/numbers';
import { LinkButton, nameOf, namesOf } from './parts';
import { goToLane, type ShownPlan } from './shownPlan';

/** Why the trailer goes there: for a direct load, what it saves against the default loads, line by line. */
export function LoadReason({
  shown,
  load,
}: {
  readonly shown: ShownPlan;
  readonly load: number;
}): ReactElement | undefined {
  const format = useFormat();
  const { network, loadPlan } = shown;
  const { loads } = loadPlan;
  if (isStanding(network)) {
    return (
      <p>
        The standing plan has {nameOf(network, loads.from[load])} load this freight to {nameOf(network, loads.to[load])}
        . It runs on every day that has any.
      </p>
    );
  }
  if (load >= loads.directCount) {
    const [from, to] = [loads.from[load], loads.to[load]];
    const has = isBuilding(network, from) ? 'sends or has sorted' : 'has sorted';
    const freight =
      from < network.terminals.length
        ? `all that ${nameOf(network, from)} sends and no direct load takes to its own hub, to be sorted`
        : to < network.terminals.length
          ? `all that its own hub ${has} for ${nameOf(network, to)}`
          : `all that ${nameOf(network, from)} ${has} for the terminals of ${nameOf(network, to)} and no direct load takes`;
    if (passCount(loads, load) > 0) return undefined;
    const isShared = relaysOnLoad(shown.relays(), load).length > 0;
    return (
      <p>
        It carries {freight}
        {isShared ? ', and the relayed freight below.' : '. It runs however little that is.'}
      </p>
    );
  }

  const { total, sorting, lateness, lanes, defaultPath } = shown.savingOf(load);
  const amount = <strong className="font-semibold">{format.money(Math.abs(total))} a day</strong>;
  return (
    <div className="flex flex-col gap-1.5">
      <p data-saving>
        {Math.abs(total) < 0.5 ? (
          'It costs the same as sending its freight on the default loads.'
        ) : total > 0 ? (
          <>It saves {amount} against sending its freight on the default loads.</>
        ) : (
          <>It costs {amount} more than sending its freight on the default loads: this plan has missed a saving.</>
        )}
      </p>
      <Effects
        label="What the load changes"
        network={network}
        lanes={lanes}
        sort={{ what: `No sort at ${namesOf(network, defaultPath.slice(1, -1))}`, saving: sorting }}
        lateness={lateness}
      />
    </div>
  );
}

/** Why this freight goes by way of other hubs: the trucks that it spares, and what it takes. */
export function RelayCard({ shown, relay }: { readonly shown: ShownPlan; readonly relay: Relay }): ReactElement {
  const format = useFormat();
  const { network } = shown;
  const { usualPath, isForced, lanes, sortCost, lateCost, saving, extraMiles, extraHours } = shown.reasonFor(relay);
  const others = relay.path.filter((site) => !usualPath.includes(site));
  const way = relay.kind === 'sorted' ? 'are sorted again at' : 'go in a through trailer by way of';
  const more = (amount: number, words: string): string => `${words} ${amount < 0 ? 'less' : 'more'}`;
  return (
    <div data-relay className="flex flex-col gap-1.5">
      <p>
        <Term name="relay">Relay</Term>: {format.freight(relay.packages)} from {nameOf(network, relay.path[0])} to{' '}
        {nameOf(network, relay.path.at(-1)!)} {way}{' '}
        {namesOf(network, others.length > 0 ? others : relay.path.slice(1, -1))}, which takes{' '}
        {more(extraMiles, format.distance(Math.abs(extraMiles)))} and{' '}
        {more(extraHours, `${formatNumber(Math.abs(extraHours), 1)} h`)}.{' '}
        {isForced ? (
          'The usual lane is closed.'
        ) : saving >= 0.5 ? (
          <>
            That saves <strong className="font-semibold">{format.money(saving)} a day</strong>.
          </>
        ) : (
          'It saves nothing alone: with other relays it spares a truck, or an empty run.'
        )}
      </p>
      {!isForced && (
        <Effects
          label="What the relay changes"
          network={network}
          lanes={lanes}
          sort={sortCost > 0 ? { what: `One more sort, at ${namesOf(network, others)}`, saving: -sortCost } : undefined}
          lateness={-lateCost}
        />
      )}
    </div>
  );
}

interface EffectsProps {
  readonly label: string;
  readonly network: Network;
  readonly sort?: { readonly what: string; readonly saving: number };
  readonly lanes: readonly LaneSaving[];
  /** What is saved at the price of lateness. */
  readonly lateness: number;
}

function Effects({ label, network, sort, lanes, lateness }: EffectsProps): ReactElement {
  const format = useFormat();
  const line = (key: string, saving: number, what: ReactNode): ReactElement => (
    <li key={key} className="flex justify-between gap-3">
      <span>{what}</span>
      <span className={`whitespace-nowrap tabular-nums ${costTone(-saving)}`}>{format.moneyChange(-saving)}</span>
    </li>
  );
  return (
    <ul aria-label={label} className="flex flex-col gap-1 rounded-md bg-sunken px-3 py-2 text-xs">
      {sort && line('sorting', sort.saving, sort.what)}
      {lateness !== 0 && line('lateness', lateness, lateness > 0 ? 'Less lateness' : 'More lateness')}
      {lanes.map(({ from, to, trucks, saving }) =>
        line(
          `${from} ${to}`,
          saving,
          <LinkButton onClick={() => goToLane(network, from, to)}>
            {formatCount(Math.abs(trucks), 'truck')} {trucks > 0 ? 'fewer' : 'more'}: {nameOf(network, from)} →{' '}
            {nameOf(network, to)}
          </LinkButton>,
        ),
      )}
      {lanes.length === 0 && line('trucks', 0, 'The same trucks would run either way')}
    </ul>
  );
}
