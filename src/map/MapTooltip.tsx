import type { ReactElement } from 'react';
import { useFormat } from '../state/page';
import { Beside } from './Beside';
import { describeLane, describeSite } from './describe';
import type { LiveMap } from './liveMap';
import { useLiveScene } from './liveScene';
import { useHover } from './pointer';

export function MapTooltip({ live }: { readonly live: LiveMap }): ReactElement | undefined {
  const hover = useHover((state) => state.hover);
  const format = useFormat();
  const scene = useLiveScene((current) => hover && current);
  if (!hover || !scene) return undefined;
  const { picked, pixel } = hover;
  const [title, ...lines] =
    'site' in picked ? describeSite(scene, picked.site, format) : describeLane(scene, picked.lane, format);
  return (
    <Beside live={live} pixel={pixel} gap={18}>
      <div role="tooltip">
        <p className="font-semibold">{title}</p>
        {lines.map((line) => (
          <p key={line} className="text-muted">
            {line}
          </p>
        ))}
      </div>
    </Beside>
  );
}
