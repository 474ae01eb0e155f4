import type { TerminalService } from '../engine/analysis/service';
import type { Network } from '../engine/network/network';
import type { Overlay } from './scene';
import type { Theme } from '../state/view/view';

const LARGEST_RADIUS = 14;
const SMALLEST_RADIUS = 3;

/** The more of a terminal's freight is late, the more its colour stands out from the land. */
const CLASSES = [
  { under: 0.25, label: 'Under 25% late', light: '#f6c667', dark: '#7d6440' },
  { under: 0.5, label: '25–50% late', light: '#ec8b3a', dark: '#c27f37' },
  { under: 0.75, label: '50–75% late', light: '#c8421f', dark: '#ff9257' },
  { under: Infinity, label: '75% or more late', light: '#741712', dark: '#ffdcc2' },
];

/** A disc at each terminal with late freight: its area is the amount, and its colour the share. The most comes first. */
export function lateOverlay(
  network: Network,
  terminals: readonly TerminalService[],
  theme: Theme,
): Overlay | undefined {
  const withLate = terminals.filter(({ late }) => late > 0);
  if (withLate.length === 0) return undefined;
  return {
    fade: true,
    marks: withLate.map(({ terminal, late, packages }) => ({
      position: network.terminals[terminal],
      colour: CLASSES.find(({ under }) => late / packages < under)![theme],
      radius: Math.max(SMALLEST_RADIUS, LARGEST_RADIUS * Math.sqrt(late / withLate[0].late)),
      filled: true,
    })),
    legend: CLASSES.map((lateClass) => ({ label: lateClass.label, colour: lateClass[theme], shape: 'dot' })),
  };
}
