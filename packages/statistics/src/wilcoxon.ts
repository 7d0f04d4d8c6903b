import { normalTail } from './distributions.ts';
import { ascending, rank } from './ranks.ts';

export interface Wilcoxon {
  /** The sum of the ranks of the positive differences. */
  readonly positive: number;
  /** The sum of the ranks of the negative differences. */
  readonly negative: number;
  /** Two-sided. */
  readonly p: number;
}

const MOST_EXACT = 50;

/** The share of all ways to sign the ranks whose positive ones sum to at most `limit`. */
function exactTail(ranks: readonly number[], limit: number): number {
  // Doubled, because tied ranks may end in a half.
  const ways = new Float64Array(2 * limit + 1);
  ways[0] = 1;
  for (const value of ranks) {
    for (let sum = 2 * limit; sum >= 2 * value; sum--) ways[sum] += ways[sum - 2 * value];
  }
  return ways.reduce((total, count) => total + count) / 2 ** ranks.length;
}

function approximateTail(count: number, tieTerm: number, limit: number): number {
  const expected = (count * (count + 1)) / 4;
  const variance = (count * (count + 1) * (2 * count + 1)) / 24 - tieTerm / 48;
  return normalTail((expected - limit - 0.5) / Math.sqrt(variance));
}

/**
 * Wilcoxon's signed-rank test of paired differences, which may be infinite. Zeros are dropped.
 * It is exact for up to 50 differences, tied or not, and beyond that uses the normal
 * approximation with corrections for ties and continuity.
 */
export function wilcoxon(differences: readonly number[]): Wilcoxon {
  const signed = differences.filter((difference) => difference !== 0);
  const count = signed.length;
  const { ranks, tieTerm } = rank(signed.map(Math.abs), ascending);
  const positive = ranks.reduce((sum, value, index) => sum + (signed[index] > 0 ? value : 0), 0);
  const negative = (count * (count + 1)) / 2 - positive;
  const lesser = Math.min(positive, negative);
  const tail =
    count <= MOST_EXACT ? exactTail(ranks, lesser) : approximateTail(count, tieTerm, lesser);
  return { positive, negative, p: Math.min(1, 2 * tail) };
}

/** With fewer differences than this, no data can give a p of `level` or less. */
export function fewestForWilcoxon(level: number): number {
  return Math.ceil(Math.log2(2 / level));
}
