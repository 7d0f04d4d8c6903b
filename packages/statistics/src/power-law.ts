import type { Interval } from './bootstrap.ts';
import { studentQuantile } from './distributions.ts';
import { mean } from './summary.ts';

/** y = factor * x ** exponent */
export interface PowerLaw {
  readonly factor: number;
  readonly exponent: number;
  /** The exponent's 95% interval, by Student's t. */
  readonly interval: Interval;
  /** The share of the variance of log y that the fit explains. */
  readonly rSquared: number;
}

/** Least squares on the logarithms of positive points. Gives nothing for fewer than three x. */
export function fitPowerLaw(
  points: readonly (readonly [x: number, y: number])[],
): PowerLaw | undefined {
  const xs = points.map(([x]) => Math.log(x));
  const ys = points.map(([, y]) => Math.log(y));
  if (new Set(xs).size < 3) return undefined;

  const [meanX, meanY] = [mean(xs), mean(ys)];
  const varianceX = mean(xs.map((x) => (x - meanX) ** 2));
  const varianceY = mean(ys.map((y) => (y - meanY) ** 2));
  const exponent = mean(xs.map((x, index) => (x - meanX) * (ys[index] - meanY))) / varianceX;
  const unexplained = Math.max(0, varianceY - exponent ** 2 * varianceX);
  const degrees = points.length - 2;
  const margin = studentQuantile(0.975, degrees) * Math.sqrt(unexplained / varianceX / degrees);
  return {
    factor: Math.exp(meanY - exponent * meanX),
    exponent,
    interval: [exponent - margin, exponent + margin],
    rSquared: varianceY === 0 ? 1 : 1 - unexplained / varianceY,
  };
}
