import { runAndClose } from '../../../workers/studioWorkers';
import { keptDays, weekdayOf } from '../../engine/network/history';
import { withAddedFreight } from '../../engine/scenario/edits';
import type { Correction } from '../../io/corrections';
import { brief, messageOf } from '../../wording/text';
import type { Studio } from '../studio';

/** Whether files that are dropped now are freight for the scenario, and not a network to open. */
export const takesFreight = ({ view, panels, importer }: Studio): boolean =>
  view.store.getState().tab === 'overview' && panels.getState().question === 'customer' && !importer.store.getState();

/** Adds the files' freight to the active scenario under the first one's name, or leaves what stands in the way in `freightFiles`. */
export async function addFreight(
  studio: Studio,
  files: readonly File[],
  corrections: readonly Correction[] = [],
): Promise<void> {
  if (files.length === 0) return;
  const { work, panels } = studio;
  const { baseline, network } = studio.results.current.study;
  const { terminals, parameters, shipments } = network;
  const weekdays = baseline.history && [...new Set(keptDays(baseline.history).map(({ date }) => weekdayOf(date)))];
  const [request, { activeId }] = [{ files, corrections }, work.workspace];
  panels.setState({ freightFiles: request });
  const read = await runAndClose(studio.workers.files(), (api) =>
    api.freight({ ...request, pageUrl: document.baseURI }, { terminals, parameters, shipments, weekdays }),
  ).catch((error: unknown) => ({
    freight: undefined,
    problem: { message: `The files could not be read: ${messageOf(error)}`, choices: [] },
  }));
  if (panels.getState().freightFiles !== request) return;
  if (read.problem) return panels.setState({ freightFiles: { ...request, problem: read.problem } });
  panels.setState({ freightFiles: undefined });
  const name = brief(files[0].name.replace(/(\.\w{2,4})+$/, '') || files[0].name);
  if (work.workspace.baseline !== baseline || work.workspace.activeId !== activeId)
    return studio.notices.show(`“${name}” was not added, because the scenario changed in the meantime.`);
  work.edit(`Add the freight of ${name}`, (scenario) => withAddedFreight(scenario, name, read.freight));
}
