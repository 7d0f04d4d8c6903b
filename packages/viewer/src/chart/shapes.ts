// Shapes are SVG path data, which a canvas can draw too.
import type { Bar } from './bars.ts';

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A strip of the chart, and the way from a time to a place on it. */
export interface Band {
  readonly y: number;
  readonly height: number;
  xOf(time: number): number;
}

/** Below this height a bar has no room for text or marks. */
export const LEGIBLE_HEIGHT = 9;

export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

export function spanBox(from: number, to: number, { y, height, xOf }: Band): Box {
  return { x: xOf(from), y, width: xOf(to) - xOf(from), height };
}

export function barBox({ start, end, track, tracks }: Bar, band: Band): Box {
  const pitch = band.height / tracks;
  const margin = pitch < 4 ? 0 : Math.min(2.5, pitch / 9);
  const y = band.y + track * pitch + margin;
  // A lone bar in a row thinner than a pixel may be the one that sets the makespan.
  const height = Math.max(1.25, pitch - 2 * margin);
  const { x, width } = spanBox(start, end, band);
  if (start === end) {
    const side = Math.max(2, Math.min(height, 11));
    return { x: x - side / 2, y: y + (height - side) / 2, width: side, height: side };
  }
  // The gap tells neighbours of one colour apart.
  return { x, y, width: Math.max(0.75, width > 4 ? width - 0.75 : width), height };
}

export function rectangle({ x, y, width, height }: Box): string {
  return `M${rounded(x)} ${rounded(y)}h${rounded(width)}v${rounded(height)}h${rounded(-width)}z`;
}

/** A rectangle, or a diamond for an item that takes no time. */
export function barShape({ start, end }: Bar, box: Box): string {
  if (end > start) return rectangle(box);
  const r = rounded(box.width / 2);
  return `M${rounded(box.x)} ${rounded(box.y + r)}l${r} ${-r} ${r} ${r} ${-r} ${r}z`;
}

/** The dot at the start of each bar of a group. */
export function groupDot({ x, y, height }: Box): string {
  const r = rounded(Math.min(2.75, height / 3));
  const half = `a${r} ${r} 0 1 0`;
  return `M${rounded(x - r)} ${rounded(y + height / 2)}${half} ${2 * r} 0${half} ${-2 * r} 0`;
}

/** The line through the dots of a group. */
export function groupTie(boxes: readonly Box[]): string {
  const points = boxes.map(({ x, y, height }) => `${rounded(x)} ${rounded(y + height / 2)}`);
  return `M${points.join('L')}`;
}

/** The folded corner of a fixed item. */
export function fixedCorner({ x, y, width, height }: Box): string {
  const side = rounded(Math.min(9, height, Math.max(width, 4)));
  return `M${rounded(x)} ${rounded(y)}h${side}l${-side} ${side}z`;
}

/** Slanted strokes that fill a closure. */
export function hatching({ x, y, width, height }: Box): string {
  let strokes = '';
  for (let along = 3; along < width + height; along += 7) {
    const [left, right] = [Math.max(0, along - height), Math.min(width, along)];
    const run = rounded(right - left);
    strokes += `M${rounded(x + left)} ${rounded(y + along - left)}l${run} ${-run}`;
  }
  return strokes;
}
