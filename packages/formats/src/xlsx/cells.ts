import { checkLimit } from '../limits.ts';
import type { Survey } from './survey.ts';

const DAY = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const DAY_ZERO_OF_1904 = Date.UTC(1904, 0, 1);

/** In full, and free of binary noise. */
function numberText(value: number): string {
  return String(Number.isInteger(value) ? BigInt(value) : Number(value.toPrecision(15)));
}

/** A typed `1:30` is stored as a moment on day zero. A moment years later is a real date. */
function dateText(date: Date, has1904Dates: boolean): string {
  const since = date.getTime() - (has1904Dates ? DAY_ZERO_OF_1904 : DAY_ZERO);
  if (!(since >= -1 && since < 366 * DAY)) return date.toISOString().slice(0, 10);
  // The library rounds down, and so may be a millisecond short.
  const exact = (since + 1) % 1000 === 0 ? since + 1 : since;
  const clock = new Date(exact).toISOString().slice(13, 23).replace('.000', '');
  return `${Math.floor(exact / 3_600_000)}${clock}`;
}

/** The cells of a sheet as text. Cells merged down a column give their value to each of the rows. */
export function textOfCells(data: readonly unknown[][], survey: Survey, source: string) {
  const textOf = (cell: unknown) => {
    if (cell instanceof Date) return dateText(cell, survey.has1904Dates);
    return typeof cell === 'number' ? numberText(cell) : String(cell ?? '');
  };
  const rows = data.map((row) => row.map(textOf));
  for (const [[row, column], text] of survey.broken) {
    while (rows.length <= row) rows.push([]);
    while (rows[row].length < column) rows[row].push('');
    rows[row][column] = text;
  }
  let filled = 0;
  for (const [[top, column], [bottom]] of survey.merged) {
    const covered = rows.slice(top + 1, bottom + 1);
    filled += covered.length;
    checkLimit('cells', filled, source);
    for (const row of covered) if (column < row.length) row[column] = rows[top][column] ?? '';
  }
  return rows;
}
