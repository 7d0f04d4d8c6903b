import type { Problem } from '@lanebench/model';

const withCommas = new Intl.NumberFormat('en-US');

export function formatNumber(value: number): string {
  return withCommas.format(value);
}

/** A time or a length with the problem's unit, such as `1,200 min`. */
export function formatTime({ timeUnit }: Problem, time: number): string {
  return timeUnit ? `${formatNumber(time)} ${timeUnit}` : formatNumber(time);
}

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}
