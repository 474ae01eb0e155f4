import type { DirectLoadFactor } from '../../engine/network/parameters';
import type { Side } from '../../state/results/sides';
import { figureRow, splitBelow } from '../page/blocks';
import { fittedText } from '../page/fitText';
import { mapBlock, type MapBlock } from '../page/mapBlock';
import { INKS, type Page } from '../page/page';
import { factorMaps } from '../pages/factors';
import type { Words } from '../shownWords';

/** In points, with the pixels drawn for each CSS pixel: 2560 × 1440, and A4 at 300 dots an inch. */
export const PICTURE_SIZES = {
  slide: { width: 960, height: 540, pixelRatio: 2 },
  factors: { width: 960, height: 540, pixelRatio: 2 },
  print: { width: 842, height: 595.2, pixelRatio: 3.125 },
};

export type PictureSize = keyof typeof PICTURE_SIZES;

export interface Picture extends MapBlock, Words {
  readonly subtitle: string;
  /** The scenario at three factors, shown in place of the figures and the panes. */
  readonly atFactors?: { readonly sides: readonly Side[]; readonly own: DirectLoadFactor };
}

const MARGIN = 24;

export function picturePage(picture: Picture, size: PictureSize): Page {
  const { title, subtitle, warning, figures, theme } = picture;
  const { width, height } = PICTURE_SIZES[size];
  const inks = INKS[theme];
  const [titleBox, belowTitle] = splitBelow(
    { x: MARGIN, y: 18, width: width - 2 * MARGIN, height: height - 30 },
    27,
    0,
  );
  const [subtitleBox, belowSubtitle] = splitBelow(belowTitle, 14, 0);
  const [warningBox, belowWarning] = splitBelow(belowSubtitle, warning ? 14 : 0, 8);
  const [figuresBox, mapBox] = splitBelow(belowWarning, 47, 11);
  return {
    width,
    height,
    background: inks.paper,
    elements: [
      fittedText(titleBox, title, { size: 20, colour: inks.title, bold: true }, 11),
      fittedText(subtitleBox, subtitle, { size: 11, colour: inks.muted }, 8),
      ...(warning ? [fittedText(warningBox, warning, { size: 11, colour: inks.warning }, 7)] : []),
      ...(picture.atFactors
        ? factorMaps(belowWarning, picture.atFactors.sides, picture.atFactors.own, theme, picture.format)
        : [...figureRow(figuresBox, figures, theme), ...mapBlock(mapBox, picture)]),
    ],
  };
}
