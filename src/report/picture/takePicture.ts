import { pngOf } from '../maps/drawMap';
import { paintPage } from './paintPage';
import { PICTURE_SIZES, picturePage, type PictureSize } from './picturePage';
import { shownPicture } from './shownPicture';

/** A PNG of what the map shows. */
export async function takePicture(size: PictureSize): Promise<File> {
  const picture = await shownPicture();
  const canvas = await paintPage(picturePage(picture, size), PICTURE_SIZES[size].pixelRatio);
  return new File([await pngOf(canvas)], `${picture.fileName}.png`, { type: 'image/png' });
}
