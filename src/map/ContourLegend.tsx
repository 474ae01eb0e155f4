import { Star } from 'lucide-react';
import type { ReactElement } from 'react';
import { studio, useContour, useFormat, useResults, useView } from '../state/page';
import { IconButton } from '../ui/Button';
import { Segmented } from '../ui/Segmented';
import { Term } from '../ui/Term';
import { formatPercent } from '../wording/numbers';
import { withoutStates } from '../wording/text';
import { PALETTES } from './palette';

const COSTINGS = [
  { value: 'smooth', label: 'Smooth' },
  { value: 'whole-trucks', label: 'Whole trucks' },
] as const;

export function ContourLegend(): ReactElement | undefined {
  const { subject, contour } = useContour();
  const hubs = useResults((results) => results.network.hubs);
  const palette = PALETTES[useView((view) => view.theme)];
  const format = useFormat();
  if (!subject) return undefined;

  const hub = hubs.find(({ id }) => id === subject.hubId);
  const best = contour?.done === 1 ? contour.best : undefined;
  const goToBest = `${hub ? 'Move it to' : 'Add it at'} the best point`;
  return (
    <section
      aria-label="Cost contour"
      aria-busy={contour?.done !== 1}
      className="floating flex w-124 max-w-full flex-col gap-1 px-2.5 pt-1 text-xs"
    >
      <div className="flex items-center gap-2">
        <p className="flex min-w-0 flex-auto gap-1 whitespace-nowrap">
          <span className="truncate font-semibold">{hub ? `Moving ${withoutStates(hub.name)}:` : 'Adding a hub:'}</span>
          <Term name="iso-cost contour">network cost a day</Term>
        </p>
        <Segmented
          label="How longhaul is costed"
          value={subject.costing}
          choices={COSTINGS}
          onChange={(costing) => studio.contour.setCosting(hub ? 'move' : 'add', costing)}
        />
        <IconButton
          small
          variant="plain"
          icon={Star}
          label={best ? `${goToBest}: ${format.moneyChange(best.change)} a day` : goToBest}
          disabled={!best || (hub && best.change > -0.5)}
          onClick={() => best && void (hub ? studio.hubs.move(hub.id, best.position) : studio.hubs.add(best.position))}
        />
      </div>
      <div className="flex gap-2 text-center text-[10px] leading-4.5 whitespace-nowrap text-muted">
        <div className="flex-auto">
          <div className="flex h-2 overflow-hidden rounded-xs">
            {palette.contour.map((colour) => (
              <span key={colour} className="flex-1" style={{ background: colour }} />
            ))}
          </div>
          {contour?.done === 1 ? (
            <div className="mx-[5%] flex">
              {contour.levels.map((level) => (
                <span key={level} className="flex w-0 flex-1 justify-center">
                  {format.shortMoneyChange(level)}
                </span>
              ))}
            </div>
          ) : (
            <p className="provisional">Pricing each place… {formatPercent(contour?.done ?? 0, 0)}</p>
          )}
        </div>
        <div>
          <div className="h-2 rounded-xs" style={{ background: palette.idle }} />
          {hub ? 'same as closing it' : 'serves no terminal'}
        </div>
      </div>
    </section>
  );
}
