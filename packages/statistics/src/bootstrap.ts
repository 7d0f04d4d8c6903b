import { Random } from '@lanebench/engine';
import { mean, quantile } from './summary.ts';

export type Interval = readonly [low: number, high: number];

export interface BootstrapOptions {
  /** Default: the mean. */
  readonly statistic?: (values: ArrayLike<number>) => number;
  /** Default 0.95. */
  readonly confidence?: number;
  /** Default 2,000. */
  readonly resamples?: number;
  /** Default 1. The same values and seed give the same interval. */
  readonly seed?: number;
}

function drawInto(resample: Float64Array, sample: Float64Array, random: Random): void {
  const { length } = sample;
  for (let index = 0; index < length; index++) resample[index] = sample[random.below(length)];
}

/** The percentile bootstrap interval. For paired data, pass the differences or log ratios. */
export function bootstrapInterval(
  values: ArrayLike<number>,
  { statistic = mean, confidence = 0.95, resamples = 2000, seed = 1 }: BootstrapOptions = {},
): Interval {
  const random = new Random(seed);
  const sample = Float64Array.from(values);
  const resample = new Float64Array(sample.length);
  const estimates = Float64Array.from({ length: resamples }, () => {
    drawInto(resample, sample, random);
    return statistic(resample);
  });
  const tail = (1 - confidence) / 2;
  return [quantile(estimates, tail), quantile(estimates, 1 - tail)];
}
