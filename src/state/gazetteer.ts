import type { Position } from '../engine/network/network';
import type { Gazetteer } from '../io/gazetteer/gazetteer';

let loading: Promise<Gazetteer> | undefined;

/** The page's one gazetteer, loaded when first needed. */
export function pageGazetteer(): Promise<Gazetteer> {
  return (loading ??= import('../io/gazetteer/gazetteer').then((module) => module.servedGazetteer(document.baseURI)));
}

/** "Jackson, TN". A name is a nicety, so a gazetteer that cannot be loaded gives none, as the open sea does. */
export async function nearestCityName(position: Position): Promise<string | undefined> {
  try {
    return (await (await pageGazetteer()).nearest(position))?.label;
  } catch {
    return undefined;
  }
}
