import type { Load } from '../../chart/rows.ts';
import type { Band } from '../../chart/shapes.ts';
import type { Brush } from './brush.ts';
import type { Scene } from './scene.ts';

/** The load as an area under the line of the capacity. A compared load is a line only. */
export function paintLoad(brush: Brush, scene: Scene, band: Band, load: Load, other?: Load): void {
  const { accent, danger, quiet, ink } = brush.theme;
  const most = Math.max(load.capacity, load.peak, other?.peak ?? 0, 1);
  const floor = band.y + band.height;
  const yOf = (level: number) => floor - (0.8 * band.height * level) / most;
  const outlineOf = ({ levels }: Load) => {
    const corners = levels.map(([time, level]) => `H${band.xOf(time)}V${yOf(level)}`);
    return `M${band.xOf(levels[0]?.[0] ?? 0)} ${floor}${corners.join('')}`;
  };

  const outline = outlineOf(load);
  const limit = yOf(load.capacity);
  brush.fill(outline, accent, 0.25);
  brush.stroke(outline, accent);
  if (load.peak > load.capacity) {
    const excess = { x: 0, y: band.y, width: scene.width, height: limit - band.y };
    brush.within(excess, () => brush.fill(outline, danger));
  }
  if (other) brush.stroke(outlineOf(other), ink, { alpha: 0.6, dash: [2, 2] });
  brush.stroke(`M0 ${limit}H${scene.width}`, quiet, { dash: [6, 3], alpha: 0.8 });
}
