import { median } from '@lanebench/statistics';
import { groupBy } from '@lanebench/viewer';
import type { Point } from '../analysis/curves.ts';
import { FEWEST_ITEMS, type Growth, type GrowthGroup } from '../analysis/growth.ts';
import { heightFor, heightOf, withAxes } from '../drawing/axes.ts';
import type { Figure, Panel } from '../drawing/figure.ts';
import { inPixels, line, symbols } from '../drawing/marks.ts';
import { label } from '../drawing/plot.ts';
import { logScale, timeScale } from '../drawing/scales.ts';
import { hundredths, list, sentences } from '../words.ts';

const LABEL_WIDTH = 58;
const LABEL_HEIGHT = 17;
const SIZES_PER_DECADE = 20;

/** One point for all instances of about one size. */
function medians(points: readonly Point[]): Point[] {
  const bins = groupBy(points, ([size]) => Math.round(SIZES_PER_DECADE * Math.log10(size)));
  return [...bins.values()].map((bin) => [
    median(bin.map(([size]) => size)),
    median(bin.map(([, ms]) => ms)),
  ]);
}

function fittedLine({ fit, fitted }: Growth): Point[] {
  return fit ? fitted.map((size) => [size, fit.factor * size ** fit.exponent]) : [];
}

/** Moves ascending heights apart by a line, and keeps them above `bottom`. */
function spread(heights: readonly number[], bottom: number): number[] {
  let above = -LABEL_HEIGHT / 2;
  return heights.map((height, index) => {
    const lowest = bottom - (heights.length - index - 0.5) * LABEL_HEIGHT;
    above = Math.min(lowest, Math.max(height, above + LABEL_HEIGHT));
    return above;
  });
}

function panelOf({ name, growths }: GrowthGroup): Panel {
  const series = growths.map(({ solver, finished, stopped, fit }, index) => ({
    solver,
    fit,
    filled: medians(finished),
    hollow: medians(stopped),
    ends: fittedLine(growths[index]),
  }));
  const points = series.flatMap(({ filled, hollow, ends }) => [...filled, ...hollow, ...ends]);
  const x = logScale(
    'Items, n',
    points.map(([size]) => size),
  );
  const y = timeScale(
    'Runtime',
    points.map(([, ms]) => ms),
  );
  const fits = series
    .flatMap(({ solver, fit, ends }) => (fit ? [{ solver, ...fit, ms: ends[1][1] }] : []))
    .sort((a, b) => b.ms - a.ms);
  const failing = growths.filter(({ failed }) => failed > 0);
  const failures = list(failing.map(({ solver, failed }) => `${solver} (${failed})`));
  return {
    title: name,
    note: sentences(
      fits.length === 0 && 'Too few finished sizes to fit an exponent.',
      failing.length > 0 && `Instances left out for failed runs: ${failures}.`,
    ),
    draw(width, lookOf) {
      const height = Math.max(heightFor(width), fits.length * LABEL_HEIGHT);
      const right = fits.length > 0 ? LABEL_WIDTH : 0;
      const chart = withAxes(x, y, { width, height, right }, [
        ...series.map(({ solver, ends }) => line(ends, lookOf(solver))),
        ...series.map(({ solver, hollow }) => symbols(hollow, lookOf(solver), true)),
        ...series.map(({ solver, filled }) => symbols(filled, lookOf(solver))),
      ]);
      const heights = spread(
        fits.map(({ ms }) => heightOf(y, ms, height)),
        height,
      );
      const left = width - right + 12;
      const keys = fits.map(({ solver }, index) =>
        symbols([[left, heights[index]]], lookOf(solver)),
      );
      const powers = fits.map(({ exponent }, index) => power(exponent, left + 9, heights[index]));
      return { markup: chart.markup + inPixels(keys) + powers.join(''), height: chart.height };
    },
  };
}

function power(exponent: number, x: number, y: number): string {
  return (
    label(['n'], x, y + 1) + label([hundredths(exponent)], x + 7.5, y - 3, { 'font-size': 10.5 })
  );
}

export function growthFigure(groups: readonly GrowthGroup[]): Figure {
  return {
    name: 'runtime-against-size',
    title: 'Runtime against size',
    caption:
      'Both axes are logarithmic. Symbols are medians over instances of about one size, and lines ' +
      'are fitted powers of n. Hollow symbols were stopped by their budget, and are not fitted. ' +
      `Instances of under ${FEWEST_ITEMS} items are left out.`,
    legend: groups.flatMap(({ growths }) => growths.map(({ solver }) => solver)),
    panels: groups.map(panelOf),
  };
}
