import type { Compiled } from '@lanebench/engine';

/** If the problem has a plan at all, it has one that ends by this time. */
export function horizonOf(problem: Compiled): number {
  const { release, closureEnd, maxLength, linkMin, linkMax } = problem;
  const largest = (list: Float64Array) => list.reduce((a, b) => Math.max(a, b), 0);
  const lags = linkMin.reduce(
    (sum, min, link) => sum + Math.max(0, min) + Math.max(0, -linkMax[link]),
    0,
  );
  return Math.max(largest(release), largest(closureEnd)) + maxLength.reduce((a, b) => a + b, lags);
}
