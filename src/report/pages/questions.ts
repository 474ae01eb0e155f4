import type { CapacityUse, Need } from '../../engine/analysis/buildingUse';
import { freightOf } from '../../engine/network/freight';
import { siteAt } from '../../engine/network/network';
import type { Instruction } from '../../engine/standing/instructions';
import { peakDayWords, runsOutWords, usedWords } from '../../wording/buildingUse';
import { formatCount, formatNumber, terminalsChange } from '../../wording/numbers';
import { OUTAGE_NOTE } from '../../wording/questions';
import { instructionWords } from '../../wording/table';
import { capitalised, siteName } from '../../wording/text';
import type { Comparison } from '../comparison';
import type { Facts } from '../gatherFacts';
import { splitBelow } from '../page/blocks';
import { fittedText } from '../page/fitText';
import { INKS, type Element } from '../page/page';
import { fittedTable, type Line } from '../page/table';
import { BODY, type Slide } from './slide';

const MOST_ROWS = 14;

/** The first lines, with a note beneath that counts the rest. */
function shortList(header: readonly string[], lines: readonly Line[], note: string): Element[] {
  const [table, foot] = splitBelow(BODY, BODY.height - 44, 10);
  const rest = lines.length > MOST_ROWS ? ` The studio lists ${formatNumber(lines.length - MOST_ROWS)} more.` : '';
  return [
    fittedTable(table, header, lines.slice(0, MOST_ROWS)),
    fittedText(foot, note + rest, { size: 12, colour: INKS.light.muted }, 10),
  ];
}

export function capacitySlide({ side: { network } }: Facts, use: CapacityUse): Slide {
  const cells = (need: Need | undefined): string[] => [
    need?.available === undefined ? '–' : formatNumber(need.available),
    ...(['mean', 'peak'] as const).map((day) =>
      need ? `${formatNumber(need[day])}${need.available === undefined ? '' : ` (${usedWords(need, day)})`}` : '–',
    ),
  ];
  const hubsFirst = use.buildings.toSorted((one, other) => Number(!one.sorting) - Number(!other.sorting));
  return {
    section: 'Where capacity runs out',
    title: runsOutWords(network, use, 'sorting'),
    body: shortList(
      ['Building, hubs first', 'Sort capacity', 'Mean day', 'Peak day', 'Doors', 'Mean day', 'Peak day'],
      hubsFirst.map(({ site, sorting, doors }) => ({
        cells: [siteName(siteAt(network, site)), ...cells(sorting), ...cells(doors)],
      })),
      `${runsOutWords(network, use, 'doors')}. ${peakDayWords(network, use)}`,
    ),
  };
}

/** The terminals that an outage re-homes, and the rows of a standing plan that it changes, each with the most freight first. */
export function diversionSlides({ diversions = [] }: Facts, { before, after, difference }: Comparison): Slide[] {
  const { network } = after;
  const { sent, received } = freightOf(network.shipments, network.terminals.length);
  const section = 'Diversions';
  const amountOf = ({ rows }: Instruction): number => rows.reduce((sum, { packages }) => sum + packages, 0);
  const rowCount = diversions.reduce((sum, { rows }) => sum + rows.length, 0);
  const unit = network.parameters.freight_unit;
  const terminals: Slide = {
    section,
    title: `${capitalised(terminalsChange(difference.rehomed.length))} for the outage`,
    body: shortList(
      ['Terminal', 'Usual hub', 'Diverted to', `Sends, ${unit} a day`, 'Receives'],
      difference.rehomed
        .toSorted((one, other) => sent[other.terminal] - sent[one.terminal])
        .map(({ terminal, from, to }) => ({
          cells: [
            ...[network.terminals[terminal], from, to].map((site) => siteName(site)),
            ...[sent, received].map((amounts) => formatNumber(amounts[terminal])),
          ],
        })),
      OUTAGE_NOTE,
    ),
  };
  const rows: Slide = {
    section,
    title: `${formatCount(rowCount, 'row of the load plan changes', 'rows of the load plan change')} for the outage`,
    body: shortList(
      ['For the dock', `${capitalised(unit)} a day`],
      diversions
        .toSorted((one, other) => amountOf(other) - amountOf(one))
        .map((each) => ({ cells: [instructionWords(network, each, before.network), formatNumber(amountOf(each))] })),
      'The instructions that move the most freight come first.',
    ),
  };
  return [...(difference.rehomed.length > 0 ? [terminals] : []), ...(rowCount > 0 ? [rows] : [])];
}
