import { bootstrapInterval, type Interval, mean } from '@lanebench/statistics';

export interface Estimate {
  readonly value: number;
  /** 95%, by the bootstrap. Absent where there are too few values to trust it. */
  readonly interval: Interval | undefined;
}

export const FEWEST_FOR_INTERVAL = 5;

export function estimateMean(values: readonly number[]): Estimate | undefined {
  if (values.length === 0) return undefined;
  const resamples = values.length > 100 ? 1000 : 2000;
  let interval: Interval | undefined;
  return {
    value: mean(values),
    // On use, because resampling is the slowest part of a large report.
    get interval() {
      if (values.length >= FEWEST_FOR_INTERVAL)
        interval ??= bootstrapInterval(values, { resamples });
      return interval;
    },
  };
}

/** The same estimate on another scale. `convert` must only rise, or only fall. */
export function converted(estimate: Estimate, convert: (value: number) => number): Estimate {
  return {
    value: convert(estimate.value),
    get interval(): Interval | undefined {
      const ends = estimate.interval?.map(convert);
      return ends && [Math.min(...ends), Math.max(...ends)];
    },
  };
}

export function estimateGeometricMean(values: readonly number[]): Estimate | undefined {
  const estimate = estimateMean(values.map(Math.log));
  return estimate && converted(estimate, Math.exp);
}
