import { InputError } from '@lanebench/model';
import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import { checkLimit } from '../limits.ts';
import { splitLines } from '../text/lines.ts';
import { type Grid, isBlank, refuseRow } from './grid.ts';
import { HEADER_ROWS, indexOfBest } from './header.ts';

const DELIMITERS = [',', ';', '\t', '|'];

/** How much a row looks like the header. */
type Score = (cells: readonly string[]) => number;

/** The delimiter is the one that makes a header. Titles and lists cannot mislead that. */
function delimiterOf(lines: readonly string[], score: Score): string {
  const head = lines.slice(0, HEADER_ROWS).map((line) => line.slice(0, 2000).replaceAll('"', ''));
  const scores = head.flatMap((line) => DELIMITERS.map((mark) => score(line.split(mark))));
  return DELIMITERS[Math.max(0, indexOfBest(scores)) % DELIMITERS.length];
}

function parseRows(text: string, delimiter: string, isRelaxed: boolean): string[][] | CsvError {
  try {
    return parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: isRelaxed,
      trim: true,
    });
  } catch (error) {
    if (error instanceof CsvError) return error;
    throw error;
  }
}

function rowsOf(text: string, delimiter: string, source: string): string[][] {
  const strict = parseRows(text, delimiter, false);
  if (Array.isArray(strict)) return strict;
  // A stray quote, as in 5" pipe, is harmless as long as it swallows no rows.
  const plainComments = text.replace(/^# .*/gm, (comment) => comment.replaceAll('"', ''));
  const relaxed = parseRows(plainComments, delimiter, true);
  const spansLines = (cells: string[]) => cells.some((cell) => cell.includes('\n'));
  if (Array.isArray(relaxed) && !relaxed.some(spansLines)) return relaxed;
  throw new InputError(
    `${source}, row ${Number(strict.records) + 1}`,
    strict.code === 'CSV_QUOTE_NOT_CLOSED'
      ? 'a double quote is never closed. Is the file cut short?'
      : 'a double quote is out of place. Put the whole cell in quotes, and double those inside it.',
  );
}

/** Rows may leave out empty cells at their end. But if only an unfinished last one does, it was cut. */
function checkLastRow(grid: Grid, score: Score): void {
  const { rows } = grid;
  const isData = (cells: readonly string[]) => !isBlank(cells) && !cells[0].startsWith('#');
  const header = indexOfBest(rows.slice(0, HEADER_ROWS).map(score));
  const last = rows[rows.length - 1];
  if (header < 0 || !isData(last) || last.length >= rows[header].length) return;
  const width = rows[header].length;
  if (rows.slice(header, -1).some((cells) => isData(cells) && cells.length < width)) return;
  const counts = `the last row has ${last.length} of ${width} cells, and no line break.`;
  refuseRow(grid, rows.length - 1, `${counts} Is the file cut short?`);
}

export function csvGrid(text: string, source: string, score: Score): Grid {
  const delimiter = delimiterOf(splitLines(text, source), score);
  let cells = 0;
  for (let at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + 1)) cells++;
  checkLimit('cells', cells, source);
  const grid = { source, rows: rowsOf(text, delimiter, source) };
  const width = grid.rows.reduce((most, row) => Math.max(most, row.length), 0);
  checkLimit('columns', width, source);
  if (!text.endsWith('\n')) checkLastRow(grid, score);
  return grid;
}
