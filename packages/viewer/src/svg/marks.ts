import type { Bar } from '../chart/bars.ts';
import { type Kind, kindOf } from '../chart/kinds.ts';
import {
  type Box,
  barShape,
  fixedCorner,
  groupDot,
  groupTie,
  hatching,
  LEGIBLE_HEIGHT,
  rectangle,
} from '../chart/shapes.ts';
import { barLabel } from '../chart/text.ts';
import { groupBy } from '../group-by.ts';
import { escaped } from '../markup.ts';
import { element, path, strokes, text } from './elements.ts';

export interface Drawn {
  readonly bar: Bar;
  readonly box: Box;
}

/** With more bars than this, those of a kind become one path, which keeps the file small. */
const MOST_WITH_TOOLTIPS = 400;

export function barMarks(drawn: readonly Drawn[], kinds: ReadonlyMap<string, Kind>): string {
  const byKind = groupBy(drawn, ({ bar }) => kindOf(bar.item));
  const layers = [...kinds].map(([name, { fill, ink }]) => {
    const own = byKind.get(name) ?? [];
    const shapes =
      drawn.length > MOST_WITH_TOOLTIPS
        ? path(own.map(({ bar, box }) => barShape(bar, box)))
        : own.map(withTooltip).join('');
    const labels = own.map(label).join('');
    return (
      element('g', { fill }, shapes) +
      (labels && element('g', { fill: ink, 'pointer-events': 'none' }, labels))
    );
  });
  return layers.join('');
}

function withTooltip({ bar, box }: Drawn): string {
  const tooltip = element('title', {}, escaped(`${bar.item.id}: ${bar.start} to ${bar.end}`));
  return element('path', { d: barShape(bar, box) }, tooltip);
}

function label({ bar: { item }, box }: Drawn): string {
  if (box.height < LEGIBLE_HEIGHT + 2) return '';
  return text(barLabel(item.id, item.kind, box.width - 9), box.x + 6, box.y + box.height / 2);
}

/** `groups` holds the boxes of each group, from the top down. */
export function groupMarks(groups: readonly (readonly Box[])[]): string {
  const weight = Math.min(1, (groups[0]?.[0].height ?? 0) / 4);
  return strokes(groups.map(groupTie), 0.6, weight) + path(groups.flat().map(groupDot));
}

export function fixedMarks(boxes: readonly Box[]): string {
  return strokes(boxes.map(rectangle), 1) + path(boxes.map(fixedCorner));
}

export function closureMarks(boxes: readonly Box[]): string {
  const tall = boxes.filter(({ height }) => height >= 4);
  return path(boxes.map(rectangle), { opacity: 0.12 }) + strokes(tall.map(hatching), 0.35);
}
