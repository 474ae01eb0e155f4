import type { Position } from '../../engine/network/network';
import type { PlanQueue } from '../results/planQueue';
import type { ShownResults } from '../results/shownResults';
import type { StudyQueries } from '../results/studyQueries';
import type { Notices } from '../view/notices';
import type { View } from '../view/view';
import type { Work } from '../work/work';
import type { Previews } from './preview';

/** The parts of the studio that the planner's gestures act on. */
export interface GestureContext {
  readonly work: Work;
  readonly view: View;
  readonly notices: Notices;
  readonly queries: StudyQueries;
  readonly planQueue: PlanQueue;
  readonly results: ShownResults;
  readonly preview: Previews;
  /** "Jackson, TN"; nothing at sea. */
  readonly nearestCityName: (position: Position) => Promise<string | undefined>;
  readonly isOnLand: (position: Position) => Promise<boolean>;
}
