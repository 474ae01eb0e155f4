import type { Layer } from '@deck.gl/core';
import { rgba } from '../palette';
import { isFaded, selectedSites, type Scene } from '../scene';
import type { KeptData } from './keptData';
import { strokeLayers, type Stroke } from './strokes';

const MANY_TERMINALS = 150;

/** A line from each terminal to its hub, in the hub's colour. Under dual assignment, an arrow out and an arrow in. */
export function spokeLayers(scene: Scene, colours: readonly string[], kept: KeptData): Layer[] {
  const { network, assignment, layers } = scene;
  const sites = selectedSites(scene);
  const faded = sites.length > 0 || isFaded(scene);
  const width = network.terminals.length > MANY_TERMINALS ? 1 : 1.5;
  const strokes = network.terminals.flatMap((site, terminal): Stroke[] => {
    if (!assignment) return [];
    const [outbound, inbound] = [assignment.outbound[terminal], assignment.inbound[terminal]];
    const spoke = (hub: number, from: Stroke['from'], to: Stroke['to']): Stroke[] => {
      const own = sites.length === 1 && (sites[0] === terminal || sites[0] === network.terminals.length + hub);
      if (!own && !layers.spokes) return [];
      const colour = rgba(colours[hub], own ? 0.95 : faded ? 0.25 : 0.6);
      return [{ from, to, colour, width: own ? width + 0.6 : width, directed: outbound !== inbound }];
    };
    const out = spoke(outbound, site, network.hubs[outbound]);
    return outbound === inbound ? out : [...out, ...spoke(inbound, network.hubs[inbound], site)];
  });
  return strokeLayers('spokes', strokes, kept);
}
