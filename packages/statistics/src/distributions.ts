/// <reference path="./jstat.d.ts" />
import jStat from 'jstat';

/** The chance that a standard normal value exceeds `z`. */
export function normalTail(z: number): number {
  return jStat.normal.cdf(-z, 0, 1);
}

/** The chance that a chi-squared value exceeds `x`. */
export function chiSquaredTail(x: number, degrees: number): number {
  return Math.max(0, 1 - jStat.chisquare.cdf(x, degrees));
}

export function studentQuantile(probability: number, degrees: number): number {
  return jStat.studentt.inv(probability, degrees);
}
