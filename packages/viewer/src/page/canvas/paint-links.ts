import { type Box, rectangle, spanBox } from '../../chart/shapes.ts';
import { criticalChain, showsChain } from '../state/explanation.ts';
import { frame } from '../state/replay.ts';
import { selected, selectedRules } from '../state/selection.ts';
import { dragged, placements } from '../state/shown.ts';
import type { Brush } from './brush.ts';
import type { Scene } from './scene.ts';

/** More arrows than this say nothing. */
const MOST_ARROWS = 60;

const middleOf = ({ y, height }: Box) => y + height / 2;

function grown({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

function outlines(scene: Scene, boxes: readonly Box[]): string {
  const isInView = ({ x, y, width, height }: Box) =>
    y + height > 0 && y < scene.height && x + width > scene.gutter && x < scene.width;
  return boxes
    .filter(isInView)
    .map((box) => rectangle(grown(box, 0.5)))
    .join('');
}

function nearest(boxes: readonly Box[], { y }: Box): Box {
  return boxes.reduce((best, box) => (Math.abs(box.y - y) < Math.abs(best.y - y) ? box : best));
}

/** Of the boxes of two items, two in nearby rows. */
function nearestPair(from: readonly Box[], to: readonly Box[]): [Box, Box] | undefined {
  if (from.length === 0 || to.length === 0) return undefined;
  const a = nearest(from, to[0]);
  return [a, nearest(to, a)];
}

/** The stretch of the chain that is in view in time, and one link more at each end. */
function visibleChain({ viewport: { from, span } }: Scene): string[] {
  const chain = criticalChain.value;
  const first = chain.findIndex((id) => (placements.value.get(id)?.end ?? 0) >= from);
  const last = chain.findLastIndex((id) => (placements.value.get(id)?.start ?? 0) <= from + span);
  return first < 0 ? [] : chain.slice(Math.max(0, first - 1), last + 2);
}

function arrowhead(x: number, y: number, direction: number): string {
  return `M${x} ${y}l${-6 * direction} -3.5v7z`;
}

export function paintChain(brush: Brush, scene: Scene): void {
  if (!showsChain.value || dragged.value) return;
  const links = visibleChain(scene).map((id) => scene.boxesOf(id));
  const joints = links.slice(1).map((boxes, index) => {
    const [a, b] = nearestPair(links[index], boxes) ?? [];
    return a && b ? `M${a.x + a.width} ${middleOf(a)}H${b.x}V${middleOf(b)}` : '';
  });
  brush.stroke(joints.join(''), brush.theme.chain, { width: 1.25, alpha: 0.8 });
  brush.stroke(outlines(scene, links.flat()), brush.theme.chain, { width: 2.25 });
}

/** Arrows for the rules on order that act on the selected item. */
export function paintRules(brush: Brush, scene: Scene): void {
  if (!selected.value) return;
  const { accent } = brush.theme;
  const own = scene.boxesOf(selected.value.id);
  for (const { others, direction } of selectedRules.value) {
    if (!direction) continue;
    for (const id of others.slice(0, MOST_ARROWS)) {
      const boxes = scene.boxesOf(id);
      const [a, b] =
        (direction === 'leads' ? nearestPair(boxes, own) : nearestPair(own, boxes)) ?? [];
      if (!a || !b) continue;
      const [x, y] = [a.x + a.width, middleOf(a)];
      const curve = `M${x} ${y}C${x + 24} ${y} ${b.x - 30} ${middleOf(b)} ${b.x - 4} ${middleOf(b)}`;
      const isTouching = a.y === b.y && Math.abs(b.x - x) < 8;
      brush.stroke(outlines(scene, boxes), accent, { width: 1.5, dash: [4, 2] });
      if (!isTouching) brush.stroke(curve, accent, { width: 1.5 });
      brush.fill(arrowhead(b.x + 1, middleOf(b), 1), accent);
    }
  }
}

/** The items that the step on show moved, and where they came from. */
export function paintStep(brush: Brush, scene: Scene): void {
  const { accent } = brush.theme;
  const origins = frame.value?.origins ?? [];
  const arrivals = origins.flatMap(({ id }) => scene.boxesOf(id));
  brush.stroke(
    outlines(
      scene,
      arrivals.map((box) => grown(box, 1.5)),
    ),
    accent,
    { width: 2 },
  );
  for (const { id, start, end, lanes } of origins.slice(0, MOST_ARROWS)) {
    const [spot] = scene.layout.spots.get(id) ?? [];
    if (!spot) continue;
    const box = scene.boxOf(spot);
    const row = scene.layout.rows.findIndex(
      (each) => each.type === 'lane' && lanes.includes(each.label),
    );
    const band = row < 0 || row === spot.row ? { ...box, xOf: scene.xOf } : scene.bandsOf(row).own;
    const ghost = spanBox(start, end, band);
    const isRightwards = box.x >= ghost.x;
    const tip = isRightwards ? box.x : box.x + Math.min(box.width, ghost.x - box.x);
    brush.stroke(rectangle(ghost), accent, { dash: [3, 3] });
    brush.stroke(`M${ghost.x} ${middleOf(ghost)}L${tip} ${middleOf(box)}`, accent, { width: 1.5 });
    brush.fill(arrowhead(tip, middleOf(box), isRightwards ? 1 : -1), accent);
  }
}
