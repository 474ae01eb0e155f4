import { sitesOf } from '../../engine/network/network';
import type { DirectLoadFactor } from '../../engine/network/parameters';
import { directLoadsSince } from '../../map/addedLoads';
import type { Side } from '../../state/results/sides';
import type { Theme } from '../../state/view/view';
import { formatCount, formatNumber, formatPercent, type Format } from '../../wording/numbers';
import { dailyTotal } from '../findings';
import { isWide } from '../maps/framing';
import { factorPanes, legendOf } from '../maps/scenes';
import { columnsOf, noteColumn, splitAt, splitBelow, type Note } from '../page/blocks';
import { fittedText } from '../page/fitText';
import { legendRows } from '../page/mapBlock';
import { INKS, type Box, type Element } from '../page/page';
import { BODY, type Slide } from './slide';

const leastFill = ({ study }: Side): string => formatPercent(Number(study.factor), 0);
const savingOf = (from: Side, to: Side): number => dailyTotal(from) - dailyTotal(to);

/** A sentence with no full stop. The three sides run from no direct loads to the lowest factor, and one has the `own`. */
export function factorsFinding([none, middle, lowest]: readonly Side[], own: DirectLoadFactor, format: Format): string {
  if (lowest.plan.loadPlan.loads.directCount === 0)
    return `Direct loads from ${leastFill(lowest)} full find no freight to carry`;
  const effect = (from: Side, to: Side): string =>
    `${savingOf(from, to) >= 0 ? 'save' : 'cost'} ${format.money(Math.abs(savingOf(from, to)))}`;
  if (own === 'none')
    return `No direct loads are allowed now; those from ${leastFill(middle)} full would ${effect(none, middle)} on the planning day, and from ${leastFill(lowest)} ${effect(none, lowest)}`;
  return own === middle.study.factor
    ? `At the ${leastFill(middle)} in use, direct loads ${effect(none, middle)} on the planning day; going down to ${leastFill(lowest)} would ${effect(middle, lowest)} more`
    : `At the ${leastFill(lowest)} in use, direct loads ${effect(none, lowest)} on the planning day; at ${leastFill(middle)} they would ${effect(none, middle)}`;
}

function stepNote(from: Side, to: Side, format: Format): Note {
  const { added } = directLoadsSince(from.plan.loadPlan.loads, to.plan.loadPlan.loads);
  const more = to.plan.loadPlan.loads.directCount - from.plan.loadPlan.loads.directCount;
  const dropped = added.length > more ? ` and drops ${formatNumber(added.length - more)}` : '';
  return {
    heading: `From ${from.study.factor === 'none' ? 'none' : leastFill(from)} to ${leastFill(to)}`,
    text: `It adds ${formatCount(added.length, 'direct load')}${dropped}. The planning day’s total ${savingOf(from, to) >= 0 ? 'falls' : 'rises'} by ${format.money(Math.abs(savingOf(from, to)))}, and the share on time goes from ${formatPercent(from.serviceLevel)} to ${formatPercent(to.serviceLevel)}.`,
  };
}

const FIGURES_WIDTH = 100;
const FIGURE_HEIGHT = 32;

/**
 * The map at each factor, with its cost, service and direct loads: for a slide and for a picture. A wide network takes two
 * rows, which leave room for what each step does, and any other one row.
 */
export function factorMaps(
  box: Box,
  sides: readonly Side[],
  own: DirectLoadFactor,
  theme: Theme,
  format: Format,
): Element[] {
  const inks = INKS[theme];
  const over = sitesOf(sides[0].network);
  const inTwoRows = isWide(over);
  const panes = factorPanes(sides, theme);
  const [grid, legend] = splitBelow(box, box.height - 20, 8);
  const cells = inTwoRows
    ? splitBelow(grid, (grid.height - 10) / 2, 10).flatMap((row) => columnsOf(row, 2, 12))
    : columnsOf(grid, sides.length, 12);

  const drawn = sides.flatMap((side, index): Element[] => {
    const { scene, name = '' } = panes[index];
    const cell = cells[index];
    const [map, words] = inTwoRows
      ? splitAt(cell, cell.width - FIGURES_WIDTH - 8, 8)
      : splitBelow(cell, cell.height - FIGURE_HEIGHT - 40, 6);
    const [heading, beneath] = splitBelow(words, 16, 16);
    const places = inTwoRows
      ? [0, 1, 2].map((row) => ({ ...beneath, y: beneath.y + row * (FIGURE_HEIGHT + 10) + 6 }))
      : columnsOf(beneath, 3, 6);
    const figures = [
      ['Total a day', format.money(dailyTotal(side))],
      ['On time', formatPercent(side.serviceLevel)],
      ['Direct loads', formatNumber(side.plan.loadPlan.loads.directCount)],
    ];
    return [
      { kind: 'map', box: map, scene, theme, over, margin: 8, description: `Map of the direct loads: ${name}` },
      fittedText(heading, name, { size: 13, colour: inks.title, bold: true }, 10),
      ...(side.study.factor === own
        ? [
            fittedText({ ...heading, y: heading.y + 16, height: 14 }, 'In use', {
              size: 11,
              colour: inks.accent,
              bold: true,
            }),
          ]
        : []),
      ...figures.flatMap(([label, value], at) => {
        const [above, below] = splitBelow({ ...places[at], height: FIGURE_HEIGHT }, 14, 0);
        return [
          fittedText(above, label, { size: 11, colour: inks.muted }),
          fittedText(below, value, { size: 15, colour: inks.title, bold: true }, 8),
        ];
      }),
    ];
  });
  const steps = sides.slice(1).map((side, index) => stepNote(sides[index], side, format));
  return [
    ...drawn,
    ...(inTwoRows ? noteColumn(splitBelow(cells[3], 4, 0)[1], steps, theme) : []),
    ...legendRows(legend, legendOf(panes, theme), theme),
  ];
}

export function factorsSlide(sides: readonly Side[], own: DirectLoadFactor, format: Format): Slide {
  return {
    section: 'Three direct-load factors',
    title: factorsFinding(sides, own, format),
    body: factorMaps(BODY, sides, own, 'light', format),
  };
}
