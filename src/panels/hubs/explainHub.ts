import type { HubOption } from '../../engine/assignment/whyThisHub';
import type { Network } from '../../engine/network/network';
import { formatNumber, type Format } from '../../wording/numbers';

export function ruledOutBecause(
  { ruledOut, driveHours, clockHours }: HubOption,
  { parameters }: Network,
): string | undefined {
  switch (ruledOut) {
    case 'closed':
      return 'the lane there or back is closed';
    case 'drive':
      return `a drive of ${formatNumber(driveHours, 1)} h, over the limit of ${parameters.max_drive_hours}`;
    case 'sort-time':
      return `${formatNumber(clockHours, 1)} h to the sort, over the limit of ${parameters.max_hours_to_sort}`;
    case 'full':
      return 'over its sort capacity with this freight';
  }
}

/** "Dallas, TX: ≈ +$420, breaks a limit" */
export function moveLabel({ hub, change, ruledOut }: HubOption, { hubs }: Network, format: Format): string {
  const price = change === Infinity ? 'no way through' : change !== undefined && `≈ ${format.moneyChange(change)}`;
  const effects = [price, ruledOut && 'breaks a limit'].filter(Boolean).join(', ');
  return effects ? `${hubs[hub].name}: ${effects}` : hubs[hub].name;
}

/** Why a terminal is on its hub, from the options that `whyThisHub` gives. */
export function explainHub(
  [own, ...others]: readonly HubOption[],
  network: Network,
  isPinned: boolean,
  format: Format,
): string {
  const nameOf = ({ hub }: HubOption): string => network.hubs[hub].name;
  const open = others.filter(({ ruledOut, change }) => !ruledOut && change !== Infinity);
  const rivals = open
    .flatMap(({ change, ...option }) => (change === undefined ? [] : [{ ...option, change }]))
    .sort((first, second) => first.change - second.change);
  const cheaperOnItsOwn = rivals.find(({ total, change }) => total < own.total - 0.5 && change > 0.5);
  const standing = (): string => {
    if (open.length === 0) return `${nameOf(own)} is the only hub open to it.`;
    if (rivals.length === 0) return `It is on ${nameOf(own)}.`;
    const [best] = rivals;
    if (best.change < -0.5)
      return `It is on ${nameOf(own)}; ${nameOf(best)} would lower the planning day’s total by about ${format.money(-best.change)}.`;
    if (!cheaperOnItsOwn) return `${nameOf(own)} is the cheapest hub open to it.`;
    return (
      `${nameOf(cheaperOnItsOwn)} looks cheaper for its own freight, but the planning day’s total would be about ` +
      `${format.money(cheaperOnItsOwn.change)} more than with ${nameOf(own)}.`
    );
  };
  const isStranded = [own, ...others].every(({ tooLongADrive, missesTheSort }) => tooLongADrive || missesTheSort);
  return [
    isPinned && 'It is pinned.',
    isStranded && 'No hub is within the time limits.',
    standing(),
    !isStranded && own.ruledOut && `Its hub breaks a limit: ${ruledOutBecause(own, network)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
