// Keeps the results in step with the workspace. Each new study calls off the work on the one before.
import type { PlanProgress } from '../../workers/planner';
import type { Plan } from '../engine/plan';
import { fingerprint } from '../engine/scenario/fingerprint';
import { dismissNotice, messageOf, notify, notifyFailure } from './notices';
import { requestPlan } from './plans';
import { cachedServiceLevel, requestAssignment, requestEstimate, requestServiceLevel } from './quickAnswers';
import { cachedAssignment, cachedEstimate, cachedPlan, forgetPlan, usePlanCacheVersion } from './resultCache';
import { currentResults, useResultsStore, type Results } from './results';
import { studyOf, type Study } from './study';
import { measureSince } from '../../workers/timing';
import { useView } from './view';
import { activeScenario, useWorkspaceStore } from './workspace';

/** A factor that the slider only passes through is not worth starting the solver for. */
const SLIDER_REST_MILLISECONDS = 200;
const FAULT_NOTICE = 'solver-fault';

let work = { drop: new AbortController(), cancel: new AbortController() };
let lastFinished: Plan | undefined;

const update = (changes: Partial<Results>): void => useResultsStore.setState(changes);

export function followWorkspace(): void {
  useWorkspaceStore.subscribe((state, before) => {
    if (state.opened !== before.opened) lastFinished = undefined;
    follow();
  });
  useView.subscribe((view, before) => view.shownFactor !== before.shownFactor && follow());
  usePlanCacheVersion.subscribe(() => {
    const results = useResultsStore.getState();
    const plan = results && cachedPlan(results.study);
    if (plan && plan !== results.plan) showPlan(plan);
  });
}

/** The planner's Cancel: the best plan so far stays. */
export function stopSolving(): void {
  work.cancel.abort();
  if (currentResults().status !== 'assigning') return;
  work.drop.abort();
  update({ status: 'stopped' });
}

/** Solves afresh, after a Cancel or a fault. */
export function solveAgain(): void {
  const { study, previous } = currentResults();
  forgetPlan(study);
  begin(study, previous);
}

function follow(): void {
  const { workspace } = useWorkspaceStore.getState();
  if (!workspace) return;
  const study = studyOf(workspace.baseline, activeScenario(workspace).scenario, useView.getState().shownFactor);
  const shown = useResultsStore.getState();
  if (study === shown?.study) return;
  if (study.key !== shown?.study.key) return begin(study, lastFinished);
  // Only names, units or the terms of an analysis have changed, so the work under way still holds.
  update({ study, network: study.network });
  if (shown.plan) showPlan(cachedPlan(study) ?? { ...shown.plan, parameters: study.network.parameters });
}

function begin(study: Study, previous: Plan | undefined): void {
  work.drop.abort();
  work = { drop: new AbortController(), cancel: new AbortController() };
  dismissNotice(FAULT_NOTICE);
  const { network } = study;
  if (network.hubs.length === 0) return useResultsStore.setState({ study, network, status: 'no-hubs' }, true);

  const assignment = cachedAssignment(study);
  const estimate = cachedEstimate(study);
  const plan = cachedPlan(study);
  const status = assignment ? 'solving' : 'assigning';
  useResultsStore.setState(
    { study, network, status, assignment, previous, ...estimate, loadPlan: estimate?.instant },
    true,
  );
  if (plan) showPlan(plan);

  const { signal } = work.drop;
  derive(study, previous, signal, work.cancel.signal).catch((error: unknown) => {
    if (signal.aborted) return;
    update({ status: 'failed', fault: messageOf(error), progress: undefined });
    reportFault(`The load plan could not be finished: ${messageOf(error)}`, 'error');
  });
}

async function derive(
  study: Study,
  previous: Plan | undefined,
  signal: AbortSignal,
  cancel: AbortSignal,
): Promise<void> {
  const started = performance.now();
  if (currentResults().status === 'assigning') {
    const assignment = await requestAssignment(study, signal, (assigned) => signal.aborted || update({ assigned }));
    signal.throwIfAborted();
    if (currentResults().status === 'assigning') update({ assignment, status: 'solving' });
  }

  const estimating = requestEstimate(study, signal).then((estimate) => {
    signal.throwIfAborted();
    update({ ...estimate, loadPlan: currentResults().loadPlan ?? estimate.instant });
  });
  if (currentResults().plan) return estimating;
  const seed = previous && isEditOf(study, previous) ? previous : undefined;
  const onProgress = (progress: PlanProgress): void =>
    update({ progress, loadPlan: progress.loadPlan ?? currentResults().loadPlan });
  const solve = (): Promise<Plan> =>
    requestPlan(study, { priority: 'shown', signal, cancel, onProgress, previous: seed });
  const rest = async (): Promise<void> => {
    if (useView.getState().shownFactor === undefined) return;
    await new Promise((resolve) => setTimeout(resolve, SLIDER_REST_MILLISECONDS));
  };
  // An edit has the last plan's figures to show meanwhile. Anything else leaves the cores to its first costs.
  const [plan] = await Promise.all([seed ? solve() : estimating.then(rest).then(solve), estimating]);
  signal.throwIfAborted();
  if (!currentResults().plan) showPlan(plan);
  measureSince('finished plan', started);
  for (const note of plan.report.notes ?? []) notify(note);
  if (plan.report.faults.length > 0) {
    reportFault(`${plan.report.faults[0]} The plan shown is valid, but a cheaper one may exist.`, 'warning');
  }
}

/** A change of factor or of routing settings asks for a plan of its own, not for the earlier one mended. */
function isEditOf({ factor, scenario }: Study, earlier: Plan): boolean {
  return (
    earlier.parameters.direct_load_factor === factor && fingerprint(earlier.settings) === fingerprint(scenario.routing)
  );
}

function reportFault(message: string, tone: 'warning' | 'error'): void {
  notify(message, { id: FAULT_NOTICE, tone, action: { label: 'Solve again', run: solveAgain } });
}

function showPlan(plan: Plan): void {
  const { network } = currentResults();
  const { loadPlan, report } = plan;
  const serviceLevel = cachedServiceLevel(network, loadPlan);
  const status = report.cancelled ? 'stopped' : 'finished';
  if (!report.cancelled) lastFinished = plan;
  update({ status, plan, loadPlan, assignment: loadPlan.assignment, serviceLevel, progress: undefined });
  if (serviceLevel !== undefined) return;
  requestServiceLevel(network, loadPlan, work.drop.signal).then(
    (level) => currentResults().plan === plan && update({ serviceLevel: level }),
    (error: unknown) => notifyFailure('The service level could not be worked out', error),
  );
}
