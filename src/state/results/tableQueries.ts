import { runShortJob, type StudioWorkers } from '../../../workers/studioWorkers';
import { fingerprint } from '../../engine/fingerprint';
import { perObject } from '../../engine/memoise';
import { withTableSearched } from '../../engine/scenario/tableEdits';
import type { TableChange } from '../../engine/standing/bestChanges';
import type { Instruction } from '../../engine/standing/instructions';
import { studyOf, type Study } from '../work/study';
import { QueryCache, type MakeQuery, type Progress, type Query } from './query';
import { StudyQueries } from './studyQueries';
import { proxy } from 'comlink';

export const CHANGE_COUNTS = [5, 10, 20];
export const USUAL_CHANGE_COUNT = 10;

/** The same scenario with its table searched. */
export const searchedStudy = perObject(({ baseline, scenario, factor }: Study): Study =>
  studyOf(baseline, withTableSearched(scenario, baseline, true), factor),
);

/** What is asked about a standing plan's table. */
export class TableQueries {
  private readonly lists: MakeQuery<TableChange[], Progress>;
  private readonly differences: MakeQuery<Instruction[], Progress>;

  constructor(
    private readonly workers: StudioWorkers,
    cache: QueryCache,
    private readonly studies: StudyQueries,
  ) {
    this.lists = cache.kind(30);
    this.differences = cache.kind(10);
  }

  bestChanges(study: Study, count: number): Query<TableChange[]> {
    const { refusedLoads: refused, routing } = study.scenario;
    return this.lists(`changes/${this.keyOf(study)}/${count}/${fingerprint(refused)}`, async (signal, onProgress) => {
      const layout = await this.studies.layout(study, signal);
      const report = proxy((done: number) => onProgress({ done }));
      return this.workers.hubs.search.run(
        (api) => api.bestChanges(layout, { count, refused, seed: routing.seed }, report),
        { signal },
      );
    });
  }

  /** What the docks must be told to get from one standing plan to another. */
  instructions(before: Study, after: Study): Query<Instruction[]> {
    return this.differences(`rows/${this.keyOf(before)} ${this.keyOf(after)}`, async (signal) => {
      const [from, to] = await Promise.all([before, after].map((study) => this.studies.layout(study, signal)));
      return runShortJob(this.workers.hubs.quick, (api) => api.instructions(from, to), signal);
    });
  }

  /** A what-if's table is the baseline's mended, and so depends on both. */
  private keyOf(study: Study): string {
    return `${this.studies.baseline.key}/${study.key}`;
  }
}
