import * as Plot from '@observablehq/plot';
import type { Point } from '../analysis/curves.ts';
import type { Look } from './looks.ts';
import { plot } from './plot.ts';

/** A solver's symbol at each point. */
export function symbols(points: readonly Point[], { colour, symbol }: Look, isHollow = false) {
  const paint = isHollow ? { fill: '#fff', stroke: colour, strokeWidth: 1.2 } : { fill: colour };
  return Plot.dot(points, { symbol, r: isHollow ? 3.4 : 4, ...paint });
}

export function line(points: readonly Point[], { colour, dash }: Look, curve?: Plot.CurveName) {
  return Plot.line(points, {
    stroke: colour,
    strokeWidth: 1.7,
    strokeDasharray: dash,
    strokeLinecap: 'butt',
    curve,
  });
}

/** The last of the values that fall in each cell, which keeps files small and looks the same. */
export function thinned<Value>(values: readonly Value[], cell: (value: Value) => number): Value[] {
  return [...new Map(values.map((value) => [Math.round(cell(value)), value])).values()];
}

/** Draws marks whose coordinates are pixels. */
export function inPixels(marks: Plot.Markish[]): string {
  // The height only has to exceed the margins, or Plot takes the scale to have collapsed.
  return plot({ height: 100, x: { type: 'identity' }, y: { type: 'identity' }, marks }).markup;
}
