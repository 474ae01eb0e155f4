import { relaySummary } from '../engine/analysis/relays';
import { sitesOf } from '../engine/network/network';
import { placeholderKind } from '../state/work/placeholders';
import { studyOf } from '../state/work/study';
import { formatCount } from '../wording/numbers';
import { nextDayLoss } from '../wording/service';
import { brief } from '../wording/text';
import type { Facts } from './gatherFacts';
import { sideScene, SPOKES_ONLY } from './maps/scenes';
import { hasMeetingBridge } from './meetingBridge';
import { rectangle } from './page/blocks';
import { fittedText, plainText } from './page/fitText';
import { INKS, type Page, type Report } from './page/page';
import { assumptionsSlide, changesSlide, scenarioSlides } from './pages/appendix';
import { booksSlide } from './pages/books';
import { contourSlide } from './pages/contour';
import { bridgeSlide, buildUpSlide, effectsSlide, sweepSlide } from './pages/costs';
import { factorsSlide } from './pages/factors';
import { comparedMapSlides, lanesSlide, lateSlide, networkSlide, relaysSlide } from './pages/maps';
import { paybackSlide } from './pages/payback';
import { capacitySlide, diversionSlides } from './pages/questions';
import { costOfServiceSlide, serviceSlide, slowerSlide } from './pages/service';
import { SLIDE, TITLE, type Slide } from './pages/slide';
import { bestChangesSlide, meetingBridgeSlide } from './pages/standing';
import { CHANGES_IN_SUMMARY, headline, summarySlide } from './pages/summary';
import { businessCaseOf, paybackFinding } from './payback';
import { fileNameOf, sourceLine } from './titles';
import { decision } from './verdict';

/** The report's pages, laid out. The deck and the print view both draw these. */
export function describeReport(facts: Facts): Report {
  const { side, comparison, contour, services, serviceChanges, sweep, changes, workspace } = facts;
  const hasFreight = services.every(({ packages }) => packages > 0);
  const payback = comparison && businessCaseOf(comparison);
  const relays = relaySummary(side.plan);
  const isFromToday =
    comparison && hasMeetingBridge(comparison, studyOf(workspace.baseline, workspace.scenarios[0].scenario));
  const slides = [
    summarySlide(facts),
    facts.againstBooks && booksSlide(facts.againstBooks, facts.format),
    ...(comparison ? comparedMapSlides(facts, comparison) : [networkSlide(facts), hasFreight && lanesSlide(facts)]),
    ...(comparison && side.network.outage ? diversionSlides(facts, comparison) : []),
    facts.capacity && capacitySlide(facts, facts.capacity),
    !!relays?.packages && relaysSlide(facts, relays),
    contour && contourSlide(facts, contour),
    comparison &&
      (isFromToday
        ? meetingBridgeSlide(facts, comparison)
        : comparison.effects.length > 1 && effectsSlide(facts, comparison)),
    comparison ? bridgeSlide(facts, comparison) : buildUpSlide(facts),
    comparison && payback?.paybackMonths && paybackSlide(facts, comparison, payback),
    !!facts.bestChanges?.changes.length && bestChangesSlide(facts, facts.bestChanges),
    facts.atFactors && hasFreight && factorsSlide(facts.atFactors, side.study.factor, facts.format),
    sweep.length > 0 && hasFreight && sweepSlide(facts),
    hasFreight && serviceSlide(facts),
    comparison &&
      serviceChanges &&
      serviceChanges.slower.packages + serviceChanges.faster.packages > 0 &&
      slowerSlide(facts, comparison, serviceChanges),
    hasFreight && facts.costOfService && costOfServiceSlide(facts, facts.costOfService),
    services.at(-1)!.late > 0 && lateSlide(facts),
    ...scenarioSlides(facts),
    changes.length > CHANGES_IN_SUMMARY && changesSlide(facts),
    assumptionsSlide(facts),
  ].filter((slide) => !!slide);
  const names = comparison ? [side.name, 'against', comparison.before.name] : [side.name];
  const subject = names.map((name) => brief(name)).join(' ');
  return {
    title: plainText(`${brief(workspace.baseline.name)}: ${subject}`),
    fileName: fileNameOf(workspace.baseline.name, ...names),
    pages: [
      coverPage(facts),
      ...slides.map((slide, index) => framed(slide, sourceLine(workspace, subject), index + 2)),
    ],
  };
}

/** Keeps the last three words together, so that none stands alone on a second line. */
const withoutWidow = (title: string): string => title.replace(/ (\S{1,16}) (\S{1,16})$/, '\u00a0$1\u00a0$2');

function framed({ section, title, body }: Slide, source: string, number: number): Page {
  const inks = INKS.light;
  const foot = { ...TITLE, y: 514, height: 12 };
  return {
    ...SLIDE,
    background: inks.paper,
    elements: [
      { ...fittedText(TITLE, withoutWidow(title), { size: 21, colour: inks.title, bold: true }, 16), isTitle: true },
      fittedText({ ...TITLE, y: 21, height: 14 }, section, { size: 11, colour: inks.accent, bold: true }),
      ...body,
      rectangle({ ...foot, y: 508, height: 0.75 }, inks.rule),
      fittedText({ ...foot, width: 840 }, source, { size: 9, colour: inks.muted }),
      fittedText({ ...foot, x: 890, width: 30 }, String(number), { size: 9, colour: inks.muted, align: 'right' }),
    ],
  };
}

function coverPage(facts: Facts): Page {
  const { side, comparison, workspace, date } = facts;
  const { network } = side;
  const inks = INKS.dark;
  const column = { x: 40, width: 330 };
  const size = `${formatCount(network.terminals.length, 'terminal')} and ${formatCount(network.hubs.length, 'hub')}`;
  const payback = comparison && businessCaseOf(comparison);
  const loss = facts.serviceChanges && nextDayLoss(facts.serviceChanges, facts.format);
  const findings = [
    headline(facts),
    ...(loss ? [loss] : []),
    ...(payback?.oneOff ? [paybackFinding(payback, comparison!, facts.format)] : []),
  ];
  const placeholders = placeholderKind(workspace);
  const lines = [
    `${brief(network.name)}: ${size}`,
    date.toLocaleDateString('en-GB', { dateStyle: 'long' }),
    ...(workspace.synthetic ? ['Synthetic freight, no carrier’s data'] : []),
    ...(placeholders
      ? [`${placeholders === 'prices' ? 'Costs rest' : 'Service rests'} on placeholder ${placeholders}`]
      : []),
  ];
  return {
    ...SLIDE,
    background: inks.paper,
    elements: [
      {
        ...fittedText(
          { ...column, y: 136, height: 154 },
          comparison ? decision(comparison) : `The ${brief(network.name)} network as it runs in “${brief(side.name)}”`,
          { size: 28, colour: inks.title, bold: true },
          18,
        ),
        isTitle: true,
      },
      fittedText({ ...column, y: 92, height: 18 }, 'Linehaul network review', {
        size: 14,
        colour: inks.accent,
        bold: true,
      }),
      rectangle({ ...column, y: 118, width: 48, height: 3 }, inks.accent),
      fittedText({ ...column, y: 298, height: 132 }, `${findings.join('. ')}.`, { size: 16, colour: inks.ink }, 11),
      ...lines.map((line, index) =>
        fittedText({ ...column, y: 442 + 18 * index, height: 15 }, line, { size: 12, colour: inks.muted }, 9),
      ),
      {
        kind: 'map',
        box: { x: 402, y: 0, width: 558, height: SLIDE.height },
        description: 'Map of the network',
        scene: sideScene(side, SPOKES_ONLY),
        theme: 'dark',
        over: sitesOf(network),
        margin: 24,
      },
    ],
  };
}
