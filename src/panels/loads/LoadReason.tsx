import type { ReactElement, ReactNode } from 'react';
import { useFormat } from '../../state/page';
import { costTone } from '../../ui/layout';
import { formatCount } from '../../wording/numbers';
import { LinkButton, nameOf, namesOf } from './parts';
import { goToLane, type ShownPlan } from './shownPlan';

/** Why the trailer goes there: for a direct load, what it saves against the default loads, line by line. */
export function LoadReason({ shown, load }: { readonly shown: ShownPlan; readonly load: number }): ReactElement {
  const format = useFormat();
  const { network, loadPlan } = shown;
  const { loads } = loadPlan;
  if (load >= loads.directCount) {
    const [from, to] = [loads.from[load], loads.to[load]];
    const freight =
      from < network.terminals.length
        ? `all that ${nameOf(network, from)} sends and no direct load takes to its own hub, to be sorted`
        : to < network.terminals.length
          ? `all that its own hub has sorted for ${nameOf(network, to)}`
          : `all that ${nameOf(network, from)} has sorted for the terminals of ${nameOf(network, to)} and no direct load takes`;
    return <p>It carries {freight}. It runs however little that is.</p>;
  }

  const { total, sorting, lanes, defaultPath } = shown.savingOf(load);
  const line = (key: string, saving: number, what: ReactNode): ReactElement => (
    <li key={key} className="flex justify-between gap-3">
      <span>{what}</span>
      <span className={`whitespace-nowrap tabular-nums ${costTone(-saving)}`}>{format.moneyChange(-saving)}</span>
    </li>
  );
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
      <ul aria-label="What the load changes" className="flex flex-col gap-1 rounded-md bg-sunken px-3 py-2 text-xs">
        {line('sorting', sorting, `No sort at ${namesOf(network, defaultPath.slice(1, -1))}`)}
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
    </div>
  );
}
