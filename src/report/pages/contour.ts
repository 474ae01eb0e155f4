import { brief } from '../../wording/text';
import { contourFinding, contourKey } from '../contourWords';
import type { Facts } from '../gatherFacts';
import { changedSites, sideScene, SPOKES_ONLY } from '../maps/scenes';
import { noteColumn } from '../page/blocks';
import { INKS } from '../page/page';
import { ASIDE, mainMap, type Slide } from './slide';

export function contourSlide(facts: Facts, named: NonNullable<Facts['contour']>): Slide {
  const { subject, contour, on } = named;
  const isChosen = ({ id }: { readonly id: string }): boolean =>
    subject.hubId === undefined ? !on.network.hubs.some((hub) => hub.id === id) : id === subject.hubId;
  const chosen = on === facts.side ? [] : facts.side.network.hubs.filter(isChosen);
  const colour = INKS.light.bad;
  const overlay = {
    fade: true,
    marks: chosen.map((position) => ({ position, colour, radius: 9 })),
    legend:
      chosen.length > 0 ? [{ shape: 'ring' as const, colour, label: `The site in ${brief(facts.side.name, 24)}` }] : [],
  };
  const selection = subject.hubId === undefined ? undefined : { kind: 'hub' as const, id: subject.hubId };
  const scene = { ...sideScene(on, { ...SPOKES_ONLY, spokes: false }), contour, selection, overlays: [overlay] };
  const best = contour.best ? [contour.best.position] : [];
  const closeUp = selection && facts.comparison && { over: [...changedSites(facts.comparison), ...best], margin: 50 };
  return {
    section: 'Iso-cost contour',
    title: contourFinding(named, on.network, facts.format),
    body: [
      ...mainMap(facts, { panes: [{ scene }], ...closeUp, contourKey: contourKey(subject) }),
      ...noteColumn(ASIDE, [
        {
          heading: 'Reading the map',
          text: `Each place is coloured by what ${selection ? 'moving the hub' : 'adding a hub'} there would do to “${brief(on.name)}”, once terminals have gone to the hubs that then suit them. Green saves and purple costs.${contour.best ? ' The star is the best place.' : ''}`,
        },
        {
          heading: 'What it measures',
          text: `The network cost: all freight through its hubs, with no direct loads or empties${subject.costing === 'smooth' ? ', and longhaul in fractions of a truck' : ''}. It ranks places on cost alone: the total cost of a place, and its service, need a scenario of their own.`,
        },
      ]),
    ],
  };
}
