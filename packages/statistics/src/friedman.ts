import { chiSquaredTail } from './distributions.ts';
import type { Compare } from './ranks.ts';
import { rank } from './ranks.ts';
import { mean } from './summary.ts';

export interface Friedman {
  /** One for each treatment. 1 is first in every block. */
  readonly meanRanks: number[];
  readonly chiSquared: number;
  readonly degrees: number;
  readonly p: number;
}

/**
 * Friedman's test, corrected for ties, by the chi-squared approximation. There must be a block,
 * and each holds one value for each treatment.
 */
export function friedman<Value>(
  blocks: readonly (readonly Value[])[],
  compare: Compare<Value>,
): Friedman {
  const treatments = blocks[0].length;
  const degrees = treatments - 1;
  const ranked = blocks.map((block) => rank(block, compare));
  const meanRanks = blocks[0].map((_, index) => mean(ranked.map(({ ranks }) => ranks[index])));
  const spread = meanRanks.reduce((sum, value) => sum + (value - (treatments + 1) / 2) ** 2, 0);
  if (spread === 0) return { meanRanks, chiSquared: 0, degrees, p: 1 };

  const untied = 1 - mean(ranked.map(({ tieTerm }) => tieTerm)) / (treatments ** 3 - treatments);
  const chiSquared = (12 * blocks.length * spread) / (treatments * (treatments + 1) * untied);
  return { meanRanks, chiSquared, degrees, p: chiSquaredTail(chiSquared, degrees) };
}
