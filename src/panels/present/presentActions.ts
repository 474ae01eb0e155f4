import type { PictureSize } from '../../report/picture/picturePage';
import { download } from '../../state/files/download';
import { choosePlanning, planningOf } from '../../state/gestures/tableEdits';
import { studio, usePanels } from '../../state/page';
import type { ReportKind } from '../../state/view/panels';
import { SEARCH_OFFER, unchangingTableWords } from '../../wording/table';
import { messageOf } from '../../wording/text';

export function orderReport(ordering: ReportKind | undefined): void {
  usePanels.setState({ ordering });
}

const NOTICE = 'picture';

async function picture(size: PictureSize): Promise<File> {
  usePanels.setState({ takingPicture: true });
  try {
    return await (await import('../../report/picture/shownPicture')).takePicture(size);
  } finally {
    usePanels.setState({ takingPicture: false });
  }
}

export async function savePicture(size: PictureSize): Promise<void> {
  if (usePanels.getState().takingPicture) return;
  if (size === 'factors' && planningOf(studio.results.current.study) === 'table') {
    const action = { label: SEARCH_OFFER, run: () => choosePlanning(studio, 'searched') };
    studio.notices.show(unchangingTableWords('direct-load factor'), { id: NOTICE, action });
    return;
  }
  try {
    const file = await picture(size);
    download(file.name, file);
    studio.notices.show(`The picture is saved as ${file.name}.`, { id: NOTICE });
  } catch (error) {
    studio.notices.showFailure('The picture could not be made', error);
  }
}

export async function copyPicture(): Promise<void> {
  if (usePanels.getState().takingPicture) return;
  const made = picture('slide');
  try {
    // The clipboard is handed a promise, because a browser allows a write only while the click is fresh.
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': made })]);
    studio.notices.show('The picture is copied. Paste it into a slide or a message.', { id: NOTICE });
  } catch (refusal) {
    const offerToSave = (file: File): void =>
      studio.notices.show(`The browser did not let the picture be copied: ${messageOf(refusal)}`, {
        id: NOTICE,
        tone: 'warning',
        action: { label: 'Save it instead', run: () => download(file.name, file) },
      });
    await made.then(offerToSave, (error: unknown) =>
      studio.notices.showFailure('The picture could not be made', error),
    );
  }
}
