import { bootstrapInterval, type Interval, mean } from '@lanebench/statistics';

export interface Estimate {
  readonly value: number;
  /** 95%, by the bootstrap. Absent where there are too few values to trust it. */
  readonly interval?: Interval;
}

export const FEWEST_FOR_INTERVAL = 5;

export function estimateMean(values: readonly number[]): Estimate | undefined {
  if (values.length === 0) return undefined;
  const isEnough = values.length >= FEWEST_FOR_INTERVAL;
  return { value: mean(values), interval: isEnough ? bootstrapInterval(values) : undefined };
}

/** The same estimate on another scale. `convert` must only rise, or only fall. */
export function converted({ value, interval }: Estimate, convert: (x: number) => number): Estimate {
  const ends = interval?.map(convert);
  return { value: convert(value), interval: ends && [Math.min(...ends), Math.max(...ends)] };
}

export function estimateGeometricMean(values: readonly number[]): Estimate | undefined {
  const estimate = estimateMean(values.map(Math.log));
  return estimate && converted(estimate, Math.exp);
}
