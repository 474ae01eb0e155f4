import { usePanels } from '../../state/page';
import type { DataDialog } from '../../state/view/panels';

export const FILE_INPUT_ID = 'open-files';

export function showDataDialog(dialog: DataDialog): void {
  usePanels.setState({ dialog, findText: undefined });
}

export function closeDataDialog(): void {
  usePanels.setState({ dialog: undefined });
}

/** Lets the planner pick the files to import. */
export function chooseFiles(): void {
  document.getElementById(FILE_INPUT_ID)?.click();
}
