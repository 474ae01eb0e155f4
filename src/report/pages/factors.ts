import { sitesOf } from '../../engine/network/network';
import type { Side } from '../../state/results/sides';
import type { Theme } from '../../state/view/view';
import { formatNumber, formatPercent, type Format } from '../../wording/numbers';
import { dailyTotal } from '../findings';
import { factorPanes } from '../maps/scenes';
import { columnsOf, rectangle, splitAt, splitBelow } from '../page/blocks';
import { fittedText } from '../page/fitText';
import { mapBlock } from '../page/mapBlock';
import { INKS, type Box, type Element } from '../page/page';
import { BODY, type Slide } from './slide';

/** A sentence with no full stop. The sides run from the strictest factor to the lowest. */
export function factorsFinding(sides: readonly Side[], format: Format): string {
  const [strictest, lowest] = [sides[0], sides.at(-1)!];
  const saving = dailyTotal(strictest) - dailyTotal(lowest);
  const allowed = `Direct loads from ${formatPercent(Number(lowest.study.factor), 0)} full`;
  if (lowest.plan.loadPlan.loads.directCount === 0) return `${allowed} find no freight to carry`;
  return `${allowed} ${saving >= 0 ? 'take' : 'put'} ${format.money(Math.abs(saving))} ${saving >= 0 ? 'off' : 'on'} the planning day, and take service from ${formatPercent(strictest.serviceLevel)} to ${formatPercent(lowest.serviceLevel)}`;
}

/** The map at each factor, over its cost, service and direct loads: for a slide and for a picture. */
export function factorMaps(box: Box, sides: readonly Side[], theme: Theme, format: Format): Element[] {
  const [maps, figures] = splitBelow(box, box.height - 84, 6);
  const inks = INKS[theme];
  const rows = (side: Side): string[][] => [
    ['Total a day', format.money(dailyTotal(side))],
    ['On time', formatPercent(side.serviceLevel)],
    ['Direct loads', formatNumber(side.plan.loadPlan.loads.directCount)],
  ];
  return [
    ...mapBlock(maps, { panes: factorPanes(sides), over: sitesOf(sides[0].network), margin: 10, theme, format }),
    ...columnsOf(figures, sides.length, 12).flatMap((column, index) =>
      rows(sides[index]).flatMap(([label, value], row) => {
        const line = { ...column, y: column.y + 26 * row, height: 19 };
        const [left, right] = splitAt({ ...line, y: line.y + 5 }, 100, 6);
        return [
          rectangle({ ...line, height: 0.75 }, inks.rule),
          fittedText({ ...left, y: left.y + 2, height: 17 }, label, { size: 13, colour: inks.muted }),
          fittedText(right, value, { size: 15, colour: inks.title, bold: true, align: 'right' }, 9),
        ];
      }),
    ),
  ];
}

export function factorsSlide(sides: readonly Side[], format: Format): Slide {
  return {
    section: 'Three direct-load factors',
    title: factorsFinding(sides, format),
    body: factorMaps(BODY, sides, 'light', format),
  };
}
