import { sitesOf } from '../../engine/network/network';
import type { Facts } from '../facts';
import { splitAt } from '../page/blocks';
import { mapBlock, type MapBlock } from '../page/mapBlock';
import type { Element } from '../page/page';
import { BODY } from './slide';

export const [MAP, ASIDE] = splitAt(BODY, 652, 20);

/** A map of the whole network, unless told otherwise, with room at its right. */
export function mainMap({ side, format }: Facts, block: Pick<MapBlock, 'panes'> & Partial<MapBlock>): Element[] {
  return mapBlock(MAP, { over: sitesOf(side.network), theme: 'light', format, ...block });
}
