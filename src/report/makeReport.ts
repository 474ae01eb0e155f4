import { fingerprint } from '../engine/fingerprint';
import { RecentlyUsed } from '../engine/recentlyUsed';
import { studio } from '../state/page';
import { describeReport } from './describeReport';
import { gatherFacts, type ReportOrder, type Watch } from './gatherFacts';
import { drawMap, pngOf } from './maps/drawMap';
import type { DrawnElement, DrawnReport, MapElement, Page } from './page/page';

const PIXEL_RATIO = 2;
const MANY_HUBS = 15;

/** The maps of the last report or two, since a deck is often followed by its PDF. */
const drawnMaps = new RecentlyUsed<string, string>(10);

/** The report with its maps drawn, ready for the deck or for print. */
export async function makeReport(order: ReportOrder, { signal, onProgress }: Watch): Promise<DrawnReport> {
  const solving = order.parts.sweep ? 0.75 : 0.3;
  const report = describeReport(
    await gatherFacts(studio, order, { signal, onProgress: (doing, done) => onProgress(doing, solving * done) }),
  );
  const maps = report.pages.flatMap(({ elements }) => elements).filter(({ kind }) => kind === 'map');
  const pages: Page<DrawnElement>[] = [];
  for (const page of report.pages) {
    const elements: DrawnElement[] = [];
    for (const element of page.elements) {
      if (element.kind !== 'map') {
        elements.push(element);
        continue;
      }
      const drawn = maps.indexOf(element);
      onProgress(`Drawing map ${drawn + 1} of ${maps.length}`, solving + ((1 - solving) * drawn) / maps.length);
      const key = fingerprint(element);
      const source =
        drawnMaps.get(key) ??
        drawnMaps.set(
          key,
          await dataAddressOf(await pngOf(await drawMap(withRoomForLabels(element), PIXEL_RATIO, signal))),
        );
      elements.push({ kind: 'image', box: element.box, description: element.description, source });
    }
    pages.push({ ...page, elements });
  }
  signal.throwIfAborted();
  return { ...report, pages };
}

/** A crowded map is drawn larger than its box, so that its labels are smaller on the page and every hub has room for one. */
function withRoomForLabels(map: MapElement): MapElement {
  const { box, margin, scene } = map;
  const scale = scene.network.hubs.length > MANY_HUBS ? 1.25 : 1;
  return { ...map, margin: margin * scale, box: { ...box, width: box.width * scale, height: box.height * scale } };
}

function dataAddressOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => resolve(reader.result as string));
    reader.addEventListener('error', () => reject(reader.error));
    reader.readAsDataURL(blob);
  });
}
