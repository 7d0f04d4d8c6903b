import { mean, studentQuantile } from '@lanebench/statistics';

/** A ratio of times, and the interval in which the true one lies. */
export interface Estimate {
  readonly ratio: number;
  readonly low: number;
  readonly high: number;
}

/** The geometric mean, with Student's interval: a bootstrap of so few would be far too narrow. */
export function estimateOf(ratios: readonly number[], confidence: number): Estimate {
  const logs = ratios.map(Math.log);
  const centre = mean(logs);
  const ratio = Math.exp(centre);
  const point = { ratio, low: ratio, high: ratio };
  if (logs.length === 1) return point;
  const degrees = logs.length - 1;
  const error = Math.sqrt(mean(logs.map((log) => (log - centre) ** 2)) / degrees);
  const within = Math.exp(studentQuantile((1 + confidence) / 2, degrees) * error);
  return widened(point, within);
}

export function widened({ ratio, low, high }: Estimate, factor: number): Estimate {
  return { ratio, low: low / factor, high: high * factor };
}
