import { serviceByDistanceExhibit } from '../../charts/exhibits/service';
import { placeholderKind } from '../../state/work/placeholders';
import { formatCount, formatNumber } from '../../wording/numbers';
import { splitSentence } from '../../wording/searches';
import { serviceChangeFinding } from '../../wording/service';
import {
  assumptionsWarning,
  breakdownFinding,
  bridgeFinding,
  capacityWarning,
  daysFinding,
  differenceFinding,
  hubsOpenedAndClosed,
  idleCaveat,
  placeholderWarning,
  scenarioFinding,
  serviceFinding,
  unlikeWarning,
} from '../findings';
import type { Facts } from '../gatherFacts';
import { comparisonFigures, measureRows, packagesOf, scenarioFigures } from '../keyFigures';
import { figureRow, noteColumn, splitAt, splitBelow, type Note } from '../page/blocks';
import { fittedTable } from '../page/table';
import { businessCaseOf, paybackFinding } from '../payback';
import { sideHeadings } from '../titles';
import { comparisonFinding } from '../verdict';
import { BODY, type Slide } from './slide';

/** A report with more changes than this lists them on a page of their own. */
export const CHANGES_IN_SUMMARY = 3;

export function headline({ side, comparison, format }: Facts): string {
  return comparison ? comparisonFinding(comparison, format) : scenarioFinding(side, format);
}

export function summarySlide(facts: Facts): Slide {
  const { side, sides, comparison, format } = facts;
  const [top, rest] = splitBelow(BODY, 68, 26);
  const [left, right] = splitAt(rest, comparison ? 400 : 500, 36);
  const placeholders = placeholderWarning(facts.workspace);
  const overCapacity = capacityWarning(side);
  const lines = measureRows(sides, format).map(({ label, values, change, tone }) => ({
    cells: [label, ...values, ...(change ? [change] : [])],
    tone,
  }));
  return {
    section: 'Summary',
    title: headline(facts),
    body: [
      ...figureRow(top, comparison ? comparisonFigures(comparison, format) : scenarioFigures(side, format), 'light'),
      ...noteColumn({ ...left, y: left.y + 6, height: left.height - 6 }, [
        ...(placeholders
          ? [{ heading: `Placeholder ${placeholderKind(facts.workspace)}`, text: placeholders, isWarning: true }]
          : []),
        ...(overCapacity ? [{ heading: 'Over capacity', text: overCapacity, isWarning: true }] : []),
        ...notesOf(facts),
      ]),
      fittedTable(
        right,
        ['On the planning day', ...sideHeadings(sides, comparison ? 14 : 20), ...(comparison ? ['Change'] : [])],
        lines,
      ),
    ],
  };
}

function notesOf({ side: { network }, side, comparison, changes, services, serviceChanges, format }: Facts): Note[] {
  const unlisted = changes.length - CHANGES_IN_SUMMARY;
  const changed = `${changes.slice(0, CHANGES_IN_SUMMARY).join('; ')}${unlisted > 0 ? `; and ${formatNumber(unlisted)} more, listed at the end` : ''}.`;
  if (comparison) {
    const warning = unlikeWarning(comparison);
    const assumptions = assumptionsWarning(comparison);
    const hubs = hubsOpenedAndClosed(comparison);
    const payback = businessCaseOf(comparison);
    return [
      {
        heading: 'What changes',
        text:
          unlisted > 0 && hubs
            ? `${hubs} All ${formatNumber(changes.length)} changes are listed at the end.`
            : changes.length > 0
              ? changed
              : 'The two scenarios have the same sites, freight and parameters.',
      },
      {
        heading: 'What it does to cost',
        text: `${bridgeFinding(comparison, format)}. ${daysFinding(comparison.days, format)}${comparison.split ? ` ${splitSentence(comparison.split, format)}` : ''}`,
      },
      ...(payback && payback.oneOff > 0
        ? [{ heading: 'Payback', text: `${paybackFinding(payback, comparison, format)}.` }]
        : []),
      {
        heading: 'What it does to service and operations',
        text: `${serviceFinding(comparison)}. ${serviceChanges ? `${serviceChangeFinding(serviceChanges, format)}. ` : ''}${differenceFinding(comparison)}. ${idleCaveat(side)}`,
      },
      ...(assumptions ? [{ heading: 'Changed assumptions', text: assumptions, isWarning: true }] : []),
      ...(warning ? [{ heading: 'Not like with like', text: warning, isWarning: true }] : []),
    ];
  }
  const carried = `${format.freight(packagesOf(network))} a day, in ${formatCount(network.shipments.packages.length, 'origin-destination pair')}`;
  return [
    {
      heading: 'The network',
      text: `${formatCount(network.terminals.length, 'terminal')} and ${formatCount(network.hubs.length, 'hub')} carry ${carried}. ${idleCaveat(side)}`,
    },
    ...(changes.length > 0 ? [{ heading: 'Changes from the baseline', text: changed }] : []),
    { heading: 'Cost', text: `${breakdownFinding(side, format)}.` },
    { heading: 'Service', text: serviceByDistanceExhibit({ network, format }, services[0]).finding },
  ];
}
