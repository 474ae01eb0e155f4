import { create } from 'zustand';
import type { PictureSize } from '../../report/picture/picturePage';
import { download } from '../../state/download';
import { messageOf, notify, notifyFailure } from '../../state/notices';

export type ReportKind = 'deck' | 'print';

interface Presents {
  readonly takingPicture: boolean;
  /** The report that the planner is ordering. */
  readonly ordering?: ReportKind;
}

export const usePresents = create<Presents>(() => ({ takingPicture: false }));

export function orderReport(ordering: ReportKind | undefined): void {
  usePresents.setState({ ordering });
}

const NOTICE = 'picture';

async function picture(size: PictureSize): Promise<File> {
  usePresents.setState({ takingPicture: true });
  try {
    return await (await import('../../report/picture/takePicture')).takePicture(size);
  } finally {
    usePresents.setState({ takingPicture: false });
  }
}

export async function savePicture(size: PictureSize): Promise<void> {
  if (usePresents.getState().takingPicture) return;
  try {
    const file = await picture(size);
    download(file.name, file);
    notify(`The picture is saved as ${file.name}.`, { id: NOTICE });
  } catch (error) {
    notifyFailure('The picture could not be made', error);
  }
}

export async function copyPicture(): Promise<void> {
  if (usePresents.getState().takingPicture) return;
  const made = picture('slide');
  try {
    // The clipboard is handed a promise, because a browser allows a write only while the click is fresh.
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': made })]);
    notify('The picture is copied. Paste it into a slide or a message.', { id: NOTICE });
  } catch (refusal) {
    const offerToSave = (file: File): void =>
      notify(`The browser did not let the picture be copied: ${messageOf(refusal)}`, {
        id: NOTICE,
        tone: 'warning',
        action: { label: 'Save it instead', run: () => download(file.name, file) },
      });
    await made.then(offerToSave, (error: unknown) => notifyFailure('The picture could not be made', error));
  }
}
