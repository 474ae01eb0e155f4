import { runAndClose } from '../../../workers/studioWorkers';
import type { Network } from '../../engine/network/network';
import type { Instruction } from '../../engine/standing/instructions';
import type { DockSites } from '../../io/export/instructionTables';
import { fileNameOf } from '../../report/titles';
import { download } from '../../state/files/download';
import { studio } from '../../state/page';

/** Downloads a workbook with a sheet for each site. `earlier` is the network that the docks now run. */
export async function downloadDockSheets(
  network: Network,
  earlier: Network,
  instructions: readonly Instruction[],
): Promise<void> {
  const sitesOnly = ({ terminals, hubs, parameters }: Network): DockSites => ({ terminals, hubs, parameters });
  try {
    const sheets = await runAndClose(studio.workers.files(), (api) =>
      api.dockSheets(sitesOnly(network), sitesOnly(earlier), instructions),
    );
    download(`${fileNameOf(network.name, 'dock sheets')}.xlsx`, sheets);
  } catch (error) {
    studio.notices.showFailure('The dock sheets could not be saved', error);
  }
}
