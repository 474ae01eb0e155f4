import type { PriceEffect } from '../../workers/analysisApi';
import type { Books } from '../engine/analysis/books';
import type { CapacityUse } from '../engine/analysis/buildingUse';
import type { ServiceDetail } from '../engine/analysis/service';
import type { ServiceChanges } from '../engine/analysis/transitDays';
import type { Contour } from '../engine/contour/contour';
import type { DirectLoadFactor } from '../engine/network/parameters';
import type { Plan } from '../engine/plan/plan';
import type { TableChange } from '../engine/standing/bestChanges';
import type { Instruction } from '../engine/standing/instructions';
import type { ContourSubject } from '../state/results/contourQueries';
import type { Progress } from '../state/results/query';
import { serviceCurve } from '../state/results/serviceCurve';
import { shownStars, type ShownStar } from '../state/results/shownContour';
import { noHubsFault, sideOf, type Side } from '../state/results/sides';
import { searchedStudy } from '../state/results/tableQueries';
import type { Studio } from '../state/studio';
import { describeChanges } from '../state/work/changes';
import { withEditsOf } from '../state/work/effects';
import { studyOf, type Study } from '../state/work/study';
import type { NamedScenario, Workspace } from '../state/work/workspace';
import { formatFor, type Format } from '../wording/numbers';
import { effectOf, measuredComparison, type Comparison } from './comparison';
import type { NamedStar } from './contourWords';
import { CHANGES_ON_A_SLIDE } from './pages/standing';
import { scenarioRows, type ScenarioRow } from './scenarioRows';

export interface ReportOrder {
  readonly workspace: Workspace;
  readonly scenario: NamedScenario;
  readonly against?: NamedScenario;
  /** The parts that take time to work out. */
  readonly parts: Readonly<
    Record<'contour' | 'sweep' | 'scenarios', boolean> & Partial<Record<'service' | 'changes', boolean>>
  >;
}

export interface Watch {
  readonly signal: AbortSignal;
  /** `done` runs from 0 to 1. */
  readonly onProgress: (doing: string, done: number) => void;
}

/** Enough to show the trend. The lowest factors take the longest to solve, and say the least. */
const FACTORS: readonly DirectLoadFactor[] = [0.2, 0.4, 0.6, 0.8, 1, 'none'];

/** The scenario's own factor stands in for one that is a notch of the slider away. */
function factorsAround(own: DirectLoadFactor): DirectLoadFactor[] {
  const isApart = (factor: DirectLoadFactor): boolean =>
    factor === 'none' || own === 'none' ? factor !== own : Math.abs(factor - own) > 0.051;
  return [...FACTORS.filter(isApart), own];
}

/** In plans, roughly. */
const CURVE_WORK = 6;

/** Solves whatever the report needs that is not known yet. */
export async function gatherFacts(
  studio: Studio,
  { workspace, scenario, against, parts }: ReportOrder,
  { signal, onProgress }: Watch,
): Promise<Facts> {
  const { baseline, scenarios } = workspace;
  const reported = against ? [against, scenario] : [scenario];
  const studyFor = (named: NamedScenario): Side['study'] => studyOf(baseline, named.scenario);
  const sideFor = async ({ name, ...named }: NamedScenario, onDone?: (done: number) => void): Promise<Side> => {
    const study = studyOf(baseline, named.scenario);
    if (study.network.hubs.length === 0) throw new Error(noHubsFault(name));
    const plan = await studio.queries.plan(study).request({ signal, onProgress: ({ done }) => onDone?.(done) });
    return sideOf(studio.queries, name, study, plan, signal);
  };
  const planned = parts.scenarios
    ? scenarios.filter((named) => reported.includes(named) || studyFor(named).network.hubs.length > 0)
    : reported;

  const work =
    planned.length + (parts.sweep ? FACTORS.length : 0) + (parts.service ? CURVE_WORK : 0) + (parts.changes ? 4 : 2);
  let worked = 0;
  const step = async <Result>(
    doing: string,
    size: number,
    run: (onDone: (done: number) => void) => Promise<Result>,
  ): Promise<Result> => {
    const onDone = (done: number): void => onProgress(doing, (worked + size * done) / work);
    onDone(0);
    const result = await run(onDone);
    signal.throwIfAborted();
    worked += size;
    return result;
  };

  for (const named of planned)
    await step(`Finishing the load plan of ${named.name}`, 1, (onDone) => sideFor(named, onDone));
  const factors = factorsAround(studyFor(scenario).factor);
  const sweep = !parts.sweep
    ? []
    : await step(`Sweeping the direct-load factor for ${scenario.name}`, FACTORS.length, (onDone) =>
        studio.sweep.request(studyFor(scenario), factors, { signal, onProgress: ({ done }) => onDone(done) }),
      );
  const known = new Map(await Promise.all(planned.map(async (named) => [named, await sideFor(named)] as const)));
  const sides = reported.map((named) => known.get(named)!);
  const side = sides.at(-1)!;
  const costOfService = !parts.service
    ? undefined
    : await step(`Pricing the service of ${scenario.name}`, CURVE_WORK, async (onDone) => {
        const curve = await serviceCurve(studio.queries, side, { signal, onProgress: ({ done }) => onDone(done) });
        return {
          curve,
          ...(await studio.analyses.priceEffect(side.study, side.plan, curve[0].plan).request({ signal })),
        };
      });
  // No advice is given on a network that lasts a few days.
  const isOutage = sides.some(({ network }) => network.outage);
  const bestChanges =
    !parts.changes || isOutage
      ? undefined
      : await step(`Finding the best changes to ${scenario.name}`, 2, async (onDone) => {
          const asked = { signal, onProgress: ({ done }: Progress) => onDone(done) };
          const changes = await studio.tables.bestChanges(side.study, CHANGES_ON_A_SLIDE).request(asked);
          const searched = await studio.queries.change(side.study, searchedStudy(side.study)).request({ signal });
          return { changes, wholeSaving: searched ? -searched.total : undefined };
        });
  const listed = parts.scenarios ? scenarios.map((named) => known.get(named)) : [];
  const [comparison, ...changes] = await step('Measuring the changes over the days', 1, () =>
    Promise.all([
      against && measuredComparison(studio.queries, sides[0], side, signal),
      ...listed.map((each, index) =>
        each && listed[0] && index > 0
          ? studio.queries.change(listed[0].study, each.study).request({ signal })
          : undefined,
      ),
    ]),
  );
  const [contour, profiles, serviceChanges] = await step('Working out service and the contour', 1, () =>
    Promise.all([
      parts.contour && !isOutage ? contourFor(studio, side, comparison, signal) : undefined,
      Promise.all(sides.map(({ study, plan }) => studio.analyses.plan(study, plan).request({ signal }))),
      against && studio.analyses.serviceChanges(sides[0], side).request({ signal }),
    ]),
  );
  const hasBooks = baseline.actuals && studyFor(scenarios[0]).network.hubs.length > 0;
  const today = hasBooks ? await sideFor(scenarios[0]) : undefined;
  const { growth, addedFreight, outage } = side.study.scenario;
  return {
    capacity:
      (growth ?? addedFreight ?? outage) && (await studio.analyses.capacity(side.study, side.plan).request({ signal })),
    diversions:
      outage && against && sides.every(({ plan }) => plan.overDays)
        ? await studio.tables.instructions(sides[0].study, side.study).request({ signal })
        : undefined,
    againstBooks: today && {
      baseline: today,
      books: await studio.analyses.books(today.study, today.plan).request({ signal }),
    },
    workspace,
    format: formatFor(baseline.parameters),
    date: new Date(),
    side,
    sides,
    comparison,
    changes: describeChanges(studyFor(against ?? scenarios[0]), side.study, (study) => studio.plans.assignment(study)),
    services: profiles.map(({ service }) => service),
    serviceChanges,
    costOfService,
    bestChanges,
    sweep,
    atFactors: parts.sweep ? await sidesAtFactors(studio, side.name, side.study, signal) : undefined,
    contour,
    scenarios: parts.scenarios ? scenarioRows(workspace, listed, changes) : [],
  };
}

/**
 * The contour that bears on the change: that of the hub moved farthest or of the one added, on the earlier network with
 * the later policy and assumptions; otherwise that of the next hub.
 */
async function contourFor(
  studio: Studio,
  side: Side,
  comparison: Comparison | undefined,
  signal: AbortSignal,
): Promise<Facts['contour']> {
  const { contours, queries } = studio;
  const hubId = comparison?.difference.movedHubs.at(0)?.from.id;
  let on = side;
  if (
    comparison &&
    effectOf(comparison, 'network') &&
    (hubId !== undefined || comparison.difference.addedHubs.length === 1)
  ) {
    const study = withEditsOf(side.study, comparison.before.study, 'network');
    on = await sideOf(queries, comparison.before.name, study, await queries.plan(study).request({ signal }), signal);
  }
  const subject = { hubId: on === side ? undefined : hubId };
  const contour = await contours.draw(await contours.survey(on.study, subject.hubId).request({ signal }), 0, signal);
  const stars = shownStars(await contours.stars(on.study, subject.hubId).request({ signal }), 0);
  return { subject, contour, stars: await namedStars(studio, stars), on };
}

export function namedStars(studio: Studio, stars: readonly ShownStar[]): Promise<NamedStar[]> {
  return Promise.all(stars.map(async (star) => ({ ...star, city: await studio.nearestCityName(star.position) })));
}

/** All that a report is made from. The lists run in step with `sides`. */
export interface Facts {
  readonly workspace: Workspace;
  readonly format: Format;
  readonly date: Date;
  /** The scenario reported on. */
  readonly side: Side;
  /** The scenario compared with, if any, and then `side`. */
  readonly sides: readonly Side[];
  readonly comparison?: Comparison;
  /** From the scenario compared with, or else from the baseline. */
  readonly changes: readonly string[];
  readonly services: readonly ServiceDetail[];
  /** Present with a comparison. */
  readonly serviceChanges?: ServiceChanges;
  /** The plans of `side` by rising price of lateness, and what its own price does. */
  readonly costOfService?: PriceEffect & { readonly curve: readonly Side[] };
  /** To the standing plan of `side`, with what a search of its whole table saves. */
  readonly bestChanges?: { readonly changes: readonly TableChange[]; readonly wholeSaving?: number };
  /** The plans of `side` by rising factor. Empty where the sweep is left out. */
  readonly sweep: readonly Plan[];
  /** The scenario reported on at three factors, the strictest first. None where the sweep is left out. */
  readonly atFactors?: readonly Side[];
  /** With the side whose network it was priced on. */
  readonly contour?: {
    readonly subject: ContourSubject;
    readonly contour: Contour;
    readonly stars: readonly NamedStar[];
    readonly on: Side;
  };
  /** Present where `side` has growth, added freight or an outage. */
  readonly capacity?: CapacityUse;
  /** The rows of a standing plan that an outage changes. */
  readonly diversions?: readonly Instruction[];
  /** Present where the network has actuals, whichever scenarios are reported on. */
  readonly againstBooks?: { readonly baseline: Side; readonly books: Books };
  /** Empty where the table of all scenarios is left out. */
  readonly scenarios: readonly ScenarioRow[];
}

/** A scenario with no direct loads, at a high factor and at a low one. Its own is one, and all are among a report's sweep. */
export async function sidesAtFactors(studio: Studio, name: string, own: Study, signal?: AbortSignal): Promise<Side[]> {
  const { baseline, scenario, factor } = own;
  const factors: DirectLoadFactor[] =
    factor === 'none' ? ['none', 0.8, 0.4] : factor < 0.6 ? ['none', 0.8, factor] : ['none', factor, 0.4];
  const plans = await studio.sweep.request(own, factors, { signal });
  return Promise.all(
    plans
      .toReversed()
      .map((plan) =>
        sideOf(studio.queries, name, studyOf(baseline, scenario, plan.parameters.direct_load_factor), plan, signal),
      ),
  );
}
