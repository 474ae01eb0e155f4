import { Star } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Hub } from '../engine/network/network';
import { studio, useContour, useFormat, useHeadline, useResults, useView } from '../state/page';
import type { ShownStar } from '../state/results/shownContour';
import { Button } from '../ui/Button';
import { Term } from '../ui/Term';
import { referenceName } from '../wording/change';
import { FREE_HUB_REMEDY, freeHubWarning, idleWords, noStarWords, replacesWords, STAR_NAMES } from '../wording/contour';
import { formatCount, formatPercent } from '../wording/numbers';
import { withoutStates } from '../wording/text';
import { contourColours } from './contourColours';
import { focusHub } from './hubGestures';
import { PALETTES } from './palette';

export function ContourTitle(): ReactElement {
  const against = useHeadline(referenceName);
  const hubId = useContour(({ subject }) => subject?.hubId);
  const hub = useResults(({ network }) => network.hubs.find(({ id }) => id === hubId));
  return (
    <p className="flex min-w-0 flex-wrap gap-x-1 leading-3.5">
      <span className="truncate font-semibold">{hub ? `Moving ${withoutStates(hub.name)}:` : 'Adding a hub:'}</span>
      <Term name="iso-cost contour">total a day, against {against}</Term>
    </p>
  );
}

export function ContourLegend(): ReactElement | undefined {
  const { subject, contour, done, stars, closing, isSettled } = useContour();
  const network = useResults((results) => results.network);
  const isStopped = useResults(({ status }) => status === 'stopped' || status === 'failed');
  const palette = PALETTES[useView((view) => view.theme)];
  const format = useFormat();
  if (!subject) return undefined;

  const hub = network.hubs.find(({ id }) => id === subject.hubId);
  const warning = !hub && freeHubWarning(network, format);
  const colours = contour?.isComplete ? contourColours(contour.levels, palette) : palette.contour;
  return (
    <>
      <div className="flex gap-2 text-center text-[10px] leading-4 whitespace-nowrap text-muted">
        <div className="flex-auto">
          <div className={`flex h-2 overflow-hidden rounded-xs ${contour?.isComplete ? '' : 'opacity-45'}`}>
            {colours.map((colour) => (
              <span key={colour} className="flex-1" style={{ background: colour }} />
            ))}
          </div>
          {contour?.isComplete ? (
            <div className="mx-[5%] flex">
              {contour.levels.map((level) => (
                <span key={level} className="flex w-0 flex-1 justify-center">
                  {format.shortMoneyChange(level)}
                </span>
              ))}
            </div>
          ) : (
            <p className="provisional">A rough picture. Pricing each place… {formatPercent(done, 0)}</p>
          )}
        </div>
        <div>
          <div className="h-2 rounded-xs" style={{ background: palette.idle }} />
          {idleWords(!!hub)}
        </div>
      </div>
      <div className="flex min-h-7 flex-wrap items-center gap-x-2 gap-y-1 tabular-nums">
        {stars?.map((star) => (
          <StarButton key={star.kind} star={star} hub={hub} />
        ))}
        {!!stars?.[0]?.replaces?.length && <p>{replacesWords(stars[0].replaces)}.</p>}
        {stars?.length === 0 && <p>{noStarWords(!!hub)}.</p>}
        {!stars && isStopped && <p className="text-muted">The best places need a finished load plan.</p>}
        {!stars && !isStopped && !isSettled && <p className="provisional">Looking for the best place…</p>}
        {closing !== undefined && <p className="ml-auto text-muted">Closing it: {format.moneyChange(closing)}</p>}
      </div>
      {warning && (
        <p className="pb-1 text-warning">
          {warning} {FREE_HUB_REMEDY}
        </p>
      )}
    </>
  );
}

function StarButton({ star, hub }: { readonly star: ShownStar; readonly hub?: Hub }): ReactElement {
  const format = useFormat();
  const { kind, position, change, moreOutside } = star;
  const title = [
    `${hub ? 'Moves' : 'Adds'} the hub there. The figure is its mean over the days.`,
    kind === 'nearby' && 'The hub keeps at least half its freight.',
    moreOutside > 0 && `It leaves ${formatCount(moreOutside, 'more terminal')} outside the time limits.`,
  ];
  return (
    <Button
      small
      icon={Star}
      title={title.filter(Boolean).join(' ')}
      className={kind === 'best' ? '[&>svg]:fill-current' : ''}
      onClick={() => {
        if (!hub) return void studio.hubs.add(position);
        // The button goes away with the move, and the keyboard carries on from the hub.
        focusHub(hub.id);
        void studio.hubs.move(hub.id, position);
      }}
    >
      {STAR_NAMES[kind]}: {format.moneyChange(change)}
    </Button>
  );
}
