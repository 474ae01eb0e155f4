import { exponential } from '../network/exponential';

// The rounding of `trucks.ts` as a mean over days. A load's size is taken as normal, which makes its trailers smooth in
// its freight: a search on these figures packs nothing to one day.

/** Beyond this many standard deviations a chance counts as 0 or 1. */
const REACH = 3.75;
const STEPS_PER_DEVIATION = 32;
/** The chance that a normal value lies over each step from -REACH on, by summing its density. */
const CHANCE_OVER = ((): Float64Array => {
  const chances = new Float64Array(2 * REACH * STEPS_PER_DEVIATION + 2);
  for (let step = chances.length - 3; step >= 0; step--) {
    const middle = (step + 0.5) / STEPS_PER_DEVIATION - REACH;
    chances[step] = chances[step + 1] + exponential((-middle * middle) / 2);
  }
  return chances.map((chance) => chance / chances[0]);
})();
/** Keeps a load that never varies from dividing by nothing. */
const LEAST_DEVIATION = 1e-7;
/** A lane divides by the phase of a load that leaves it, so none may be nothing. */
const LEAST_PHASE = 1e-4;
const SINE_OF_A_THIRD = Math.sqrt(3) / 2;

/**
 * The trailers of a load or a lane. Their *phase* is the mean of a point that goes round a circle once for each full
 * truck. It says how likely a truck is to have room left, and the phases of loads that share a lane multiply.
 */
export class ExpectedTrailers {
  mean = 0;
  private real = 1;
  private imaginary = 0;

  copy({ mean, real, imaginary }: ExpectedTrailers): void {
    this.mean = mean;
    this.real = real;
    this.imaginary = imaginary;
  }

  /** For a load of this mean size and variance, in trailers, that has freight on this share of the days. */
  setLoad(size: number, variance: number, chanceOfAny: number, perTruck: number): void {
    const deviation = Math.max(LEAST_DEVIATION, Math.sqrt(variance));
    const fewest = Math.max(1, Math.ceil(size - REACH * deviation - 1e-6));
    let mean = 0;
    let none = 1 - chanceOfAny;
    let one = 0;
    for (let count = fewest, left = chanceOfAny; left > 0; count++) {
      const step = ((count + 1e-6 - size) / deviation + REACH) * STEPS_PER_DEVIATION;
      const below = Math.max(0, Math.min(CHANCE_OVER.length - 2, Math.floor(step)));
      const over = CHANCE_OVER[below] + Math.max(0, step - below) * (CHANCE_OVER[below + 1] - CHANCE_OVER[below]);
      const chance = Math.max(0, left - over);
      left -= chance;
      mean += count * chance;
      if (count % perTruck === 0) none += chance;
      else if (count % perTruck === 1) one += chance;
    }
    const two = 1 - none - one;
    this.mean = mean;
    this.real = perTruck === 3 ? none - (one + two) / 2 : none - one;
    this.imaginary = perTruck === 3 ? SINE_OF_A_THIRD * (one - two) : 0;
    if (Math.abs(this.real) + Math.abs(this.imaginary) < LEAST_PHASE) this.real = LEAST_PHASE;
  }

  /** Puts a load on this lane, or with a `sign` of -1 takes it off. */
  add({ mean, real, imaginary }: ExpectedTrailers, sign: 1 | -1): void {
    const scale = sign > 0 ? 1 : 1 / (real * real + imaginary * imaginary);
    const turned = scale * (this.real * real - sign * this.imaginary * imaginary);
    this.imaginary = scale * (this.imaginary * real + sign * this.real * imaginary);
    this.real = turned;
    this.mean += sign * mean;
  }

  trucks(perTruck: number): number {
    const spare = ((perTruck - 1) / 2) * (1 - this.real) + this.imaginary / (2 * SINE_OF_A_THIRD);
    return (this.mean + spare) / perTruck;
  }
}
