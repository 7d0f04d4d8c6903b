import { rounded } from '../chart/shapes.ts';
import { escaped } from '../markup.ts';

type Attributes = Readonly<Record<string, string | number>>;

/** `content` is markup. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? rounded(value) : escaped(value)}"`,
  );
  return `<${name}${pairs.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

/** Text whose middle is at the height `y`. */
export function text(content: string, x: number, y: number, attributes: Attributes = {}): string {
  return content && element('text', { x, y: y + 3.8, ...attributes }, escaped(content));
}

export function path(shapes: readonly string[], attributes: Attributes = {}): string {
  return shapes.length === 0 ? '' : element('path', { d: shapes.join(''), ...attributes });
}

export function strokes(shapes: readonly string[], opacity: number, width = 1): string {
  return path(shapes, { fill: 'none', stroke: 'currentColor', 'stroke-width': width, opacity });
}
