import { ticksOf } from '../chart/axis.ts';
import { formatNumber } from '../chart/format.ts';
import type { Row } from '../chart/rows.ts';
import { type Band, type Box, rounded } from '../chart/shapes.ts';
import { fitted } from '../chart/text.ts';
import { element, strokes, text } from './elements.ts';

const LABEL_PITCH = 12;

/** Grid lines over `plot`, which shows the times up to `end`, and their labels below it. */
export function timeAxis(plot: Box, end: number, title: string): string {
  const bottom = plot.y + plot.height;
  const ticks = ticksOf(0, end, plot.width).map((time) => ({
    label: formatNumber(time),
    x: rounded(plot.x + (plot.width * time) / end),
  }));
  const labels = ticks.map(({ label, x }) => text(label, x, bottom + 13));
  const grid = ticks.map(({ x }) => `M${x} ${plot.y}V${rounded(bottom + 4)}`);
  labels.push(text(title, plot.x + plot.width / 2, bottom + 29));
  return (
    strokes(grid, 0.13) +
    strokes([`M${rounded(plot.x)} ${rounded(bottom)}h${rounded(plot.width)}`], 0.5) +
    element('g', { 'text-anchor': 'middle' }, labels.join(''))
  );
}

/** The name of every row or, where rows are thin, of as many as can be read, each with a tick. */
export function rowLabels(rows: readonly Row[], bands: readonly Band[], right: number): string {
  const labels: string[] = [];
  const ticks: string[] = [];
  let free = -Infinity;
  for (const [index, { y, height }] of bands.entries()) {
    const middle = y + height / 2;
    if (middle < free) continue;
    const isThin = height < LABEL_PITCH;
    free = middle + (isThin ? 1.5 : 0.99) * LABEL_PITCH;
    labels.push(text(fitted(rows[index].label, right - 12), right - 8, middle));
    if (isThin) ticks.push(`M${rounded(right)} ${rounded(middle)}h-4`);
  }
  return element('g', { 'text-anchor': 'end' }, labels.join('')) + strokes(ticks, 0.5);
}
