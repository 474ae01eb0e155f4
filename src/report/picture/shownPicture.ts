import { sitesOf, type Position } from '../../engine/network/network';
import { currentScene, useMainView } from '../../map/liveScene';
import { projector, type SceneView } from '../../map/scene';
import { studio, useContour, useHeadline, useView } from '../../state/page';
import { noHubsFault } from '../../state/results/sides';
import { activeScenario } from '../../state/work/workspace';
import { referenceName } from '../../wording/change';
import { freeHubWarning } from '../../wording/contour';
import { formatFor } from '../../wording/numbers';
import { brief } from '../../wording/text';
import { contourFinding, contourKey } from '../contourWords';
import { placeholderWarning } from '../findings';
import { namedStars, sidesAtFactors } from '../gatherFacts';
import { pngOf } from '../maps/drawMap';
import { diagonalOf } from '../maps/framing';
import { allSites, useComparedMaps } from '../maps/scenes';
import { factorsFinding } from '../pages/factors';
import { activeWords, comparisonWords, type Words } from '../shownWords';
import { fileNameOf, sourceLine } from '../titles';
import { paintPage } from './paintPage';
import { PICTURE_SIZES, picturePage, type Picture, type PictureSize } from './picturePage';

/** What the map shows at this moment, with words and figures to go with it. */
export async function shownPicture(): Promise<Picture> {
  const workspace = studio.work.workspace;
  const common = { format: formatFor(workspace.baseline.parameters), theme: useView.getState().theme };
  const worded = (words: Words): Omit<Picture, 'panes' | 'over'> => ({
    ...common,
    ...words,
    subtitle: sourceLine(workspace, words.subject),
  });
  const compared = useComparedMaps.getState();
  if (compared) {
    const { comparison, panes, view } = compared;
    return { ...worded(comparisonWords(comparison, common.format)), panes, ...framingOf(view, allSites(comparison)) };
  }

  const scene = currentScene();
  const framing = framingOf(useMainView.getState(), sitesOf(scene.network));
  const { subject } = useContour.getState();
  const words = await activeWords(common.format);
  const picture = { ...worded(words), panes: [{ scene }], ...framing };
  const ownTitle = scene.overlays?.find((overlay) => overlay.title)?.title;
  if (!subject || !scene.contour) return ownTitle ? { ...picture, title: ownTitle } : picture;
  // In a what-if the stars' figures hold its other changes too, so the title stays with the what-if.
  const title =
    scene.stars && studio.results.current.study.key === studio.queries.baseline.key && !words.isComparison
      ? contourFinding(subject, await namedStars(studio, scene.stars), scene.network, common.format)
      : picture.title;
  const warning =
    picture.warning ?? (subject.hubId === undefined ? freeHubWarning(scene.network, common.format) : undefined);
  return { ...picture, title, warning, contourKey: contourKey(subject, referenceName(useHeadline.getState())) };
}

/** The whole network if all of it is in view, which fills the picture best; otherwise just what is in view. */
function framingOf(view: SceneView | undefined, sites: readonly Position[]): Pick<Picture, 'over' | 'margin'> {
  const allInView =
    !view || sites.map(projector(view)).every(([x, y]) => x >= 0 && y >= 0 && x <= view.width && y <= view.height);
  return allInView ? { over: sites } : { over: diagonalOf(view), margin: 0 };
}

/** The active scenario at three factors, solved where they are not known. */
async function factorsPicture(): Promise<Picture> {
  const { workspace } = studio.work;
  const { study } = studio.results.current;
  const { name } = activeScenario(workspace);
  if (study.network.hubs.length === 0) throw new Error(noHubsFault(name));
  const format = formatFor(study.network.parameters);
  const atFactors = await sidesAtFactors(studio, name, study);
  return {
    title: factorsFinding(atFactors, study.factor, format),
    subject: name,
    subtitle: sourceLine(workspace, brief(name)),
    fileName: fileNameOf(study.network.name, name, 'three factors'),
    atFactors: { sides: atFactors, own: study.factor },
    figures: [],
    panes: [],
    over: [],
    format,
    theme: useView.getState().theme,
  };
}

/** A PNG of what the map shows. */
export async function takePicture(size: PictureSize): Promise<File> {
  const shown = await (size === 'factors' ? factorsPicture() : shownPicture());
  const warning = [shown.warning, placeholderWarning(studio.work.workspace)].filter(Boolean).join(' ');
  const picture = { ...shown, warning };
  const canvas = await paintPage(picturePage(picture, size), PICTURE_SIZES[size].pixelRatio);
  return new File([await pngOf(canvas)], `${picture.fileName}.png`, { type: 'image/png' });
}
