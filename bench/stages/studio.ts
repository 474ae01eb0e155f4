import { measureInBrowser } from '../browser';
import { atMost, difference, megabytes, took, type Stage } from '../measure';

/** Caches fill and collections vary, so "level" allows this much. */
const MEMORY_DRIFT = 0.1;

export const studio: Stage = {
  async run() {
    const figures = await measureInBrowser(Number(process.env.LINEHAUL_BENCH_DRAGS ?? 200));
    return [
      { what: 'browser', result: figures.browser },
      took('page load to first costs', figures.firstCosts, 1500),
      took('page load to the finished plan', figures.firstPlan),
      atMost('gzipped before the first view', figures.gzippedBytes, 1.5e6, megabytes),
      took('drag step, in the worker', figures.dragStep, 4),
      took('drag step with its instant plan', figures.dragStepWithPlan, 33),
      took('the same, from the page to the worker and back', figures.dragRoundTrip),
      took('finished plan after a drop', figures.planAfterDrop, 1000),
      took('contour, first picture', figures.contourFirstPicture, 200),
      took('contour, complete', figures.contourComplete, 1500),
      took('most processor time in one main-thread task', figures.mostWorkInATask, 50),
      atMost(
        `main-thread tasks over 50 ms by the clock, in ${figures.drags} drags and solves`,
        figures.longTasks,
        0,
        String,
      ),
      ...(figures.longTasks > 0 ? [took('the longest of them', figures.longestTask)] : []),
      atMost("the page's memory after 20 drags", figures.memoryAfterWarmUp.page, undefined, megabytes),
      atMost(
        `its change by drag ${figures.drags}`,
        figures.memoryAtEnd.page / figures.memoryAfterWarmUp.page - 1,
        MEMORY_DRIFT,
        difference,
      ),
      atMost('its process, with the workers, after 20 drags', figures.memoryAfterWarmUp.process, undefined, megabytes),
      atMost(`and after ${figures.drags}`, figures.memoryAtEnd.process, undefined, megabytes),
    ];
  },
};
