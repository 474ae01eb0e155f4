import { freeHubWarning, STAR_NAMES } from '../../wording/contour';
import { brief, siteName } from '../../wording/text';
import { contourFinding, contourKey, placeOf } from '../contourWords';
import type { Facts } from '../gatherFacts';
import { changedSites, sideScene, SPOKES_ONLY } from '../maps/scenes';
import { noteColumn } from '../page/blocks';
import { INKS } from '../page/page';
import { ASIDE, mainMap, type Slide } from './slide';

export function contourSlide(facts: Facts, named: NonNullable<Facts['contour']>): Slide {
  const { subject, contour, stars, on } = named;
  const isChosen = ({ id }: { readonly id: string }): boolean =>
    subject.hubId === undefined ? !on.network.hubs.some((hub) => hub.id === id) : id === subject.hubId;
  const chosen = on === facts.side ? [] : facts.side.network.hubs.filter(isChosen);
  const colour = INKS.light.bad;
  const overlay = {
    fade: true,
    marks: chosen.map((position) => ({ position, colour, radius: 9 })),
    legend:
      chosen.length > 0 ? [{ shape: 'ring' as const, colour, label: `The site in ${brief(facts.side.name)}` }] : [],
  };
  const selection = subject.hubId === undefined ? undefined : { kind: 'hub' as const, id: subject.hubId };
  const scene = { ...sideScene(on, { ...SPOKES_ONLY, spokes: false }), contour, stars, selection, overlays: [overlay] };
  const starred = stars.map(({ position }) => position);
  const closeUp = selection &&
    facts.comparison && { over: [...changedSites(facts.comparison), ...starred], margin: 50 };
  const hub = on.network.hubs.find(({ id }) => id === subject.hubId);
  const action = hub ? `moving the ${siteName(hub)} hub` : 'adding a hub';
  // The deck's own change has its figure on the first slide. This one shows the other choices, and passes no verdict on it.
  const title =
    chosen.length > 0
      ? `What ${action} ${hub ? 'to' : 'at'} each place would do to the total, as the only change`
      : contourFinding(subject, stars, on.network, facts.format);
  const starLines = stars.map(
    (star) => `${STAR_NAMES[star.kind]}, ${placeOf(star)}: saves ${facts.format.money(-star.change)} a day.`,
  );
  if (stars.length > 1)
    starLines.push('At the first, the hub leaves most of its freight behind: one hub closes and another opens.');
  const noStar = `No ${chosen.length > 0 ? 'other ' : ''}place that was tried gave a clear saving within the limits.`;
  const warning = !hub && freeHubWarning(on.network, facts.format);
  return {
    section: 'Iso-cost contour',
    title,
    body: [
      ...mainMap(facts, {
        panes: [{ scene }],
        ...closeUp,
        contourKey: contourKey(subject, on.name.length > 24 ? 'the network shown' : `“${on.name}”`),
      }),
      ...noteColumn(ASIDE, [
        {
          heading: 'Reading the map',
          text: `Each place is coloured by an estimate of what ${hub ? 'moving the hub' : 'adding a hub'} there would do to the total of “${brief(on.name)}”${facts.comparison && facts.comparison.effects.length > 1 && on !== facts.side ? ' with the other changes made' : ''}, with direct loads${warning ? ' and empties' : ', empties and fixed costs'}. Green saves and purple costs.`,
        },
        {
          heading: 'The best places found',
          text:
            stars.length > 0
              ? `${starLines.join(' ')} A star’s figure is its mean over the days; service is not weighed.`
              : noStar,
        },
        ...(warning ? [{ heading: 'No fixed cost', text: warning, isWarning: true }] : []),
      ]),
    ],
  };
}
