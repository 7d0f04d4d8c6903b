import type { Problem } from '@lanebench/model';
import { formatNumber } from './format.ts';

export function axisTitle({ timeUnit }: Problem): string {
  return timeUnit ? `time (${timeUnit})` : 'time';
}

/** The least of 1, 2, 5, 10, 20 and so on that is at least `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(least, 1)));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** Round times in a span that is drawn `width` pixels wide, far enough apart for their labels. */
export function ticksOf(from: number, to: number, width: number): number[] {
  const labelWidth = 36 + 7 * formatNumber(Math.ceil(to)).length;
  const step = roundStep(((to - from) * labelWidth) / Math.max(width, labelWidth));
  const first = Math.ceil(Math.max(from, 0) / step);
  const length = Math.floor(to / step) - first + 1;
  return Array.from({ length }, (_, index) => (first + index) * step);
}
