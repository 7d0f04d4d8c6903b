import { axisTitle, ticksOf } from '../../chart/axis.ts';
import { formatNumber } from '../../chart/format.ts';
import type { Load } from '../../chart/rows.ts';
import { fitted } from '../../chart/text.ts';
import { selected } from '../state/selection.ts';
import { judgement, placements, problem } from '../state/shown.ts';
import type { Brush } from './brush.ts';
import { AXIS_HEIGHT, type Scene } from './scene.ts';

const LABEL_PITCH = 14;

function ticksIn({ viewport: { from, span }, width, gutter }: Scene): number[] {
  return ticksOf(from, from + span, width - gutter);
}

function upright(x: number, y: number, height: number) {
  return { x: Math.round(x), y, width: 1, height };
}

export function paintGrid(brush: Brush, scene: Scene): void {
  const { line, quiet } = brush.theme;
  const { width, height, xOf } = scene;
  for (const time of ticksIn(scene)) brush.box(upright(xOf(time), 0, height), line, 0.6);
  for (const [index] of scene.visibleRows()) {
    const band = scene.rowBand(index);
    if (band.height < 8) continue;
    brush.box({ x: 0, y: Math.round(band.y + band.height) - 0.5, width, height: 1 }, line, 0.6);
  }
  const { makespan } = judgement.value;
  if (makespan > 0) brush.stroke(`M${xOf(makespan)} 0V${height}`, quiet, { dash: [5, 4] });
}

/** The name of every row or, where rows are thin, of as many as can be read. */
export function paintRowLabels(brush: Brush, scene: Scene): void {
  const { gutter, height } = scene;
  brush.box({ x: 0, y: 0, width: gutter, height }, brush.theme.panel);
  brush.box(upright(gutter - 1, 0, height), brush.theme.line);
  let free = AXIS_HEIGHT + 4;
  for (const [index, { label, load }] of scene.visibleRows()) {
    const band = scene.rowBand(index);
    const [top, bottom] = [Math.max(band.y, AXIS_HEIGHT), Math.min(band.y + band.height, height)];
    const isWhole = band.height < 3 * LABEL_PITCH;
    const middle = isWhole ? band.y + band.height / 2 : (top + bottom) / 2;
    if (middle < free) continue;
    free = middle + LABEL_PITCH;
    const hasPeak = load && !isWhole;
    const y = hasPeak ? middle - LABEL_PITCH / 2 : middle;
    brush.text(fitted(label, gutter - 12), gutter - 9, y, brush.theme.ink, 'right');
    if (hasPeak) paintPeak(brush, load, gutter - 9, y + LABEL_PITCH);
  }
}

function paintPeak(brush: Brush, { peak, capacity }: Load, x: number, y: number): void {
  const colour = peak > capacity ? brush.theme.danger : brush.theme.quiet;
  brush.text(`peak ${formatNumber(peak)}/${formatNumber(capacity)}`, x, y, colour, 'right');
}

export function paintAxis(brush: Brush, scene: Scene): void {
  const { panel, line, quiet } = brush.theme;
  const { width, gutter, xOf } = scene;
  brush.box({ x: 0, y: 0, width, height: AXIS_HEIGHT }, panel);
  brush.box({ x: 0, y: AXIS_HEIGHT - 1, width, height: 1 }, line);
  brush.text(fitted(axisTitle(problem.value), gutter - 8), gutter - 9, 13, quiet, 'right');
  brush.within({ x: gutter, y: 0, width: width - gutter, height: AXIS_HEIGHT }, () => {
    for (const time of ticksIn(scene)) {
      const label = formatNumber(time);
      const half = brush.widthOf(label) / 2;
      const fits = xOf(time) - half >= gutter && xOf(time) + half <= width;
      if (fits) brush.text(label, xOf(time), 13, quiet, 'center');
      brush.box(upright(xOf(time), AXIS_HEIGHT - 9, 8), quiet);
    }
    paintEventMarks(brush, scene);
    paintSelectedSpan(brush, scene);
  });
}

/** A small mark for every start and end in view. */
function paintEventMarks(brush: Brush, scene: Scene): void {
  const places = new Set<number>();
  for (const [, { bars }] of scene.visibleRows()) {
    for (const { start, end } of scene.visibleBars(bars)) {
      places.add(Math.round(scene.xOf(start))).add(Math.round(scene.xOf(end)));
    }
  }
  for (const x of places) brush.box(upright(x, AXIS_HEIGHT - 4, 3), brush.theme.quiet, 0.5);
}

function paintSelectedSpan(brush: Brush, { xOf }: Scene): void {
  const placement = selected.value && placements.value.get(selected.value.id);
  if (!placement) return;
  const x = xOf(placement.start);
  const width = Math.max(2, xOf(placement.end) - x);
  brush.box({ x, y: AXIS_HEIGHT - 6, width, height: 5 }, brush.theme.accent);
}
