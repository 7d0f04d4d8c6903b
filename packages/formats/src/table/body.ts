import type { Context } from '../options.ts';
import { quote } from '../text/places.ts';
import { type Grid, isBlank, refuseRow, rowPlace } from './grid.ts';
import type { Field, Header } from './header.ts';

/** One item on one lane. */
export interface Row {
  readonly index: number;
  /** The trimmed cell, or empty text if the table has no such column. */
  cell(field: Field): string;
}

/** What a spreadsheet shows for a broken formula, such as `#REF!`. */
const SHEET_ERROR = /^#(?:N\/A|[A-Z/0]+[!?])$/;

function rowAt(grid: Grid, header: Header, index: number): Row {
  const cells = grid.rows[index] ?? [];
  const typed = (field: Field) => cells[header.columns.get(field)?.at ?? cells.length] ?? '';
  // An accent may be stored in two ways that look alike, and must not make two names of one.
  return { index, cell: (field) => typed(field).trim().normalize() };
}

const looksLikeItem = (row: Row) => row.cell('id') !== '' && /^\d/.test(row.cell('duration'));

/** An id may start with # too, as in `#12`. So without a space, only what is no item is a comment. */
function isComment(grid: Grid, row: Row, { warn }: Context): boolean {
  const first = grid.rows[row.index][0].trim();
  if (!first.startsWith('#') || SHEET_ERROR.test(first)) return false;
  const isSpaced = /^#\s/.test(first);
  const place = rowPlace(grid, row.index);
  if (!looksLikeItem(row)) return isSpaced || !/^#\d/.test(first);
  if (isSpaced) warn(place, `${quote(first)} starts a comment, so this row is left out.`);
  else if (!/^#\d/.test(first)) {
    warn(place, `${quote(first)} is read as a name. A comment starts with "# ".`);
  }
  return isSpaced;
}

function checkCells(grid: Grid, header: Header, row: Row): void {
  const refuse = (detail: string) => refuseRow(grid, row.index, detail);
  grid.rows[row.index].forEach((cell, at) => {
    if (header.named.has(at) || cell.trim() === '') return;
    refuse(
      `${quote(cell)} is in column ${at + 1}, which has no heading. ` +
        'Is a heading missing, or does a cell hold a comma without being in quotes?',
    );
  });
  for (const field of header.columns.keys()) {
    const text = row.cell(field);
    if (SHEET_ERROR.test(text)) refuse(`"${field}" holds the error ${text}.`);
  }
  for (const field of ['id', 'duration'] as const) {
    if (row.cell(field) === '') refuse(`"${field}" is empty.`);
  }
}

/** A spreadsheet's sum would otherwise become one very long item. */
function isTotal(last: Row, others: readonly Row[]): boolean {
  if (!/^(?:grand )?(?:total|sum):?$/i.test(last.cell('id')) || last.cell('lane')) return false;
  const sum = others.reduce((total, row) => total + Number(row.cell('duration')), 0);
  return others.length > 1 && sum === Number(last.cell('duration'));
}

/** The rows below the header, without blank ones, comments and repeats of the header. */
export function readBody(grid: Grid, header: Header, context: Context): Row[] {
  const above = rowAt(grid, header, header.row - 1);
  if (looksLikeItem(above) && !isComment(grid, above, context)) {
    const mend = 'Move it below, or if it is a title, put an empty row under it.';
    refuseRow(grid, above.index, `this looks like an item, but is above the header. ${mend}`);
  }
  const headings = grid.rows[header.row];
  const rows: Row[] = [];
  for (let index = header.row + 1; index < grid.rows.length; index++) {
    const cells = grid.rows[index];
    if (isBlank(cells) || headings.every((heading, at) => heading === cells[at])) continue;
    const row = rowAt(grid, header, index);
    if (isComment(grid, row, context)) continue;
    checkCells(grid, header, row);
    rows.push(row);
  }
  const last = rows.at(-1);
  if (!last || !isTotal(last, rows.slice(0, -1))) return rows;
  context.warn(rowPlace(grid, last.index), 'this row is the sum of the others, and is left out.');
  return rows.slice(0, -1);
}
