import { create } from 'zustand';

export type DataDialog = 'export' | 'saved' | 'terminals' | 'hubs' | 'rename-scenario';

export const FILE_INPUT_ID = 'open-files';

export const useDataDialog = create<{ readonly dialog?: DataDialog }>(() => ({}));

export function showDataDialog(dialog: DataDialog): void {
  useDataDialog.setState({ dialog });
}

export function closeDataDialog(): void {
  useDataDialog.setState({ dialog: undefined });
}

/** Lets the planner pick the files to import. */
export function chooseFiles(): void {
  document.getElementById(FILE_INPUT_ID)?.click();
}
