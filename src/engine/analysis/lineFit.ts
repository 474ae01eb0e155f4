export interface LineFit {
  readonly intercept: number;
  readonly slope: number;
  /** R squared: the share of the variation that the line explains. */
  readonly explained: number;
}

/** The least-squares line; a level one where every x is the same. */
export function fitLine(points: readonly (readonly [x: number, y: number])[]): LineFit {
  const mean = (value: (x: number, y: number) => number): number =>
    points.reduce((sum, [x, y]) => sum + value(x, y), 0) / points.length;
  const meanX = mean((x) => x);
  const meanY = mean((_, y) => y);
  const varianceX = mean((x) => (x - meanX) ** 2);
  const varianceY = mean((_, y) => (y - meanY) ** 2);
  const covariance = mean((x, y) => (x - meanX) * (y - meanY));
  const slope = varianceX > 0 ? covariance / varianceX : 0;
  return { intercept: meanY - slope * meanX, slope, explained: varianceY > 0 ? (slope * covariance) / varianceY : 1 };
}
