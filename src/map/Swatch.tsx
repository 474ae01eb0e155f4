import type { ReactElement } from 'react';
import type { LegendEntry } from './scene';

const SHAPES: Record<LegendEntry['shape'], ReactElement> = {
  line: <path d="M1 6h14" strokeWidth="1.5" />,
  arrow: <path d="M0 6h16M6 3l5 3-5 3z" strokeWidth="1.5" />,
  cross: <path d="M0 6h16M5 3l6 6M11 3l-6 6" strokeWidth="1.5" />,
  dot: <circle cx="8" cy="6" r="3" />,
  ring: <circle cx="8" cy="6" r="4.5" fill="none" strokeWidth="1.5" />,
  square: <rect x="3.5" y="1.5" width="9" height="9" rx="1.5" />,
  frame: <rect x="3.5" y="1.5" width="9" height="9" fill="none" strokeWidth="1.5" />,
};

export function Swatch({ shape, colour }: Omit<LegendEntry, 'label'>): ReactElement {
  return (
    <svg aria-hidden width="16" height="12" fill={colour} stroke={colour} className="shrink-0">
      {SHAPES[shape]}
    </svg>
  );
}
