// The plans of one scenario at rising prices of lateness. Each is the very plan that setting its price gives.
import { pricesToTry } from '../../engine/analysis/costOfService';
import { freightOf } from '../../engine/network/freight';
import { cashTotal, type Plan } from '../../engine/plan/plan';
import { withParameterEdits } from '../../engine/scenario/edits';
import { studyOf, type Study } from '../work/study';
import type { RequestOptions } from './query';
import { sideOf, type Side } from './sides';
import type { StudyQueries } from './studyQueries';

const atPrices = new WeakMap<Study, Map<number, Study>>();

export function atPrice(study: Study, late_cost: number): Study {
  const { baseline, scenario, factor, network } = study;
  if (late_cost === network.parameters.late_cost) return study;
  const known = atPrices.get(study) ?? new Map<number, Study>();
  if (!known.has(late_cost))
    known.set(late_cost, studyOf(baseline, withParameterEdits(scenario, baseline, { late_cost }), factor));
  atPrices.set(study, known);
  return known.get(late_cost)!;
}

/** By rising price, from none, with the study's own among them. The prices follow from the plan without one. */
export function curveStudies(study: Study, unpriced: Plan): Study[] {
  const { shipments, terminals, parameters } = study.network;
  const perPackage = cashTotal(unpriced) / freightOf(shipments, terminals.length).packages;
  const prices = new Set([0, ...pricesToTry(perPackage), parameters.late_cost]);
  return [...prices].sort((one, other) => one - other).map((price) => atPrice(study, price));
}

/** Solves the whole curve. */
export async function serviceCurve(
  queries: StudyQueries,
  { name, study }: Pick<Side, 'name' | 'study'>,
  { signal, onProgress }: RequestOptions,
): Promise<Side[]> {
  const studies = curveStudies(study, await queries.plan(atPrice(study, 0)).request({ signal }));
  const sides: Side[] = [];
  for (const each of studies) {
    sides.push(await sideOf(queries, name, each, await queries.plan(each).request({ signal }), signal));
    onProgress?.({ done: sides.length / studies.length });
  }
  return sides;
}
