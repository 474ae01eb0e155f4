import { Star } from 'lucide-react';
import type { ReactElement } from 'react';
import { setContourCosting, useContour } from '../state/contour';
import { addHubAt, moveHubTo } from '../state/hubEdits';
import { useResults } from '../state/results';
import { useFormat } from '../state/useFormat';
import { useView } from '../state/view';
import { Button } from '../ui/Button';
import { Progress } from '../ui/Progress';
import { Segmented } from '../ui/Segmented';
import { Term } from '../ui/Term';
import { PALETTES } from './palette';
import { Swatch } from './Swatch';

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
  return (
    <section
      aria-label="Cost contour"
      aria-busy={contour?.done !== 1}
      className="floating pointer-events-auto flex w-104 flex-col gap-1.5 px-3 py-2 text-xs"
    >
      <div className="flex items-center justify-between gap-2">
        <p className="min-w-0">
          <span className="block truncate font-semibold">{hub ? `Moving ${hub.name}` : 'Adding a hub'}</span>
          <span className="text-muted">
            Change in <Term name={subject.costing === 'smooth' ? 'smooth cost' : 'network cost'}>network cost</Term> a
            day
          </span>
        </p>
        <Segmented
          label="How longhaul is costed"
          value={subject.costing}
          choices={COSTINGS}
          onChange={(costing) => setContourCosting(hub ? 'move' : 'add', costing)}
        />
      </div>
      <div>
        <div className="flex h-2.5 overflow-hidden rounded-sm">
          {palette.contour.map((colour) => (
            <span key={colour} className="flex-1" style={{ background: colour }} />
          ))}
        </div>
        <div className="mx-[5%] flex h-4 text-center text-[10px] leading-4 text-muted">
          {contour?.levels.map((level) => (
            <span key={level} className="w-0 flex-1 whitespace-nowrap">
              {format.shortMoneyChange(level)}
            </span>
          ))}
        </div>
      </div>
      <div className="flex h-7 flex-col justify-center">
        {contour?.done === 1 ? (
          <div className="flex items-center gap-1 whitespace-nowrap">
            <Swatch shape="square" colour={palette.idle} />
            <span className="flex-auto text-muted">{hub ? 'Same as closing it' : 'Serves no terminal'}</span>
            {best && (
              <Button
                small
                icon={Star}
                disabled={hub && best.change > -0.5}
                onClick={() => void (hub ? moveHubTo(hub.id, best.position) : addHubAt(best.position))}
              >
                {hub ? 'Move to' : 'Add at'} the best point: {format.moneyChange(best.change)}
              </Button>
            )}
          </div>
        ) : (
          <Progress label="Pricing each place" done={contour?.done ?? 0} />
        )}
      </div>
    </section>
  );
}
