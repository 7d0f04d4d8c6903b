import { element, escaped } from '@lanebench/viewer';
import { greatest } from '../lists.ts';
import { legend } from './legend.ts';
import { INK, type LookOf, MUTED } from './looks.ts';
import { type Drawing, label, moved, stacked } from './plot.ts';
import { FONT_FAMILY, FONT_SIZE, LINE_HEIGHT, wrap } from './text.ts';

export interface Panel {
  readonly title?: string;
  /** What the panel leaves out. It is drawn, so that it stays with the figure in a paper. */
  readonly note?: string;
  /** Too crowded to share a row with another. */
  readonly isWide?: boolean;
  readonly draw: (width: number, lookOf: LookOf) => Drawing;
}

export interface Figure {
  /** The name of its files. */
  readonly name: string;
  readonly title: string;
  readonly caption: string;
  /** The solvers that need a legend, because the panels do not name them. */
  readonly legend?: readonly string[];
  readonly panels: readonly Panel[];
}

/** In pixels: for a page and the files, and for a phone. */
export const WIDTHS = { wide: 760, narrow: 360 };

const PADDING = 8;
const GUTTER = 28;
const BOLD_WIDENING = 1.15;

function paragraph(
  text: string | undefined,
  width: number,
  style: Record<string, string>,
): Drawing {
  const lines = text ? wrap(text, width) : [];
  const height = lines.length * LINE_HEIGHT;
  return { markup: label(lines, 0, height / 2, style), height: height && height + 4 };
}

function heading({ title, note }: Panel, width: number): Drawing {
  return stacked([
    paragraph(title, width / BOLD_WIDENING, { 'font-weight': 'bold' }),
    paragraph(note, width, { fill: MUTED }),
  ]);
}

function sideBySide(drawings: readonly Drawing[], width: number, below: number): Drawing {
  return {
    markup: drawings
      .map((one, column) => one.markup && moved(one, column * (width + GUTTER), 0))
      .join(''),
    height: greatest(drawings.map(({ height }) => height)) + below,
  };
}

function grid(panels: readonly Panel[], total: number, lookOf: LookOf): Drawing[] {
  const isSplit =
    total > WIDTHS.narrow && panels.length > 1 && !panels.some(({ isWide }) => isWide);
  const columns = isSplit ? 2 : 1;
  const width = (total - (columns - 1) * GUTTER) / columns;
  const rows: Drawing[] = [];
  for (let first = 0; first < panels.length; first += columns) {
    const row = panels.slice(first, first + columns);
    const below = first + columns < panels.length ? 16 : 0;
    rows.push(
      sideBySide(
        row.map((panel) => heading(panel, width)),
        width,
        2,
      ),
    );
    rows.push(
      sideBySide(
        row.map(({ draw }) => draw(width, lookOf)),
        width,
        below,
      ),
    );
  }
  return rows;
}

/** A whole SVG document, with its legend, that needs no style sheet. */
export function figureSvg(figure: Figure, width: number, lookOf: LookOf): string {
  const inner = width - 2 * PADDING;
  const key = legend(figure.legend ?? [], inner, lookOf);
  const content = stacked([key, ...grid(figure.panels, inner, lookOf)]);
  const height = Math.ceil(content.height + 2 * PADDING);
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'aria-label': figure.title,
    'font-family': FONT_FAMILY,
    'font-size': FONT_SIZE,
    fill: INK,
  };
  const body = [
    element('desc', {}, escaped(figure.caption)),
    element('rect', { width, height, fill: '#fff' }),
    moved(content, PADDING, PADDING),
  ];
  return element('svg', attributes, body.join(''));
}
