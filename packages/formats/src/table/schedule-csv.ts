import {
  type ClaimedSchedule,
  choiceOn,
  InputError,
  type Item,
  type Placement,
  type Problem,
} from '@lanebench/model';
import { stringify } from 'csv-stringify/browser/esm/sync';
import { quote } from '../text/places.ts';
import { csvGrid } from './csv.ts';
import { isBlank, refuseRow } from './grid.ts';

const COLUMNS = ['id', 'lane', 'start', 'end', 'kind'];

// A spreadsheet would run a cell that starts like a formula. An apostrophe keeps it text.
const guard = (text: string) => (/^'*\s*[-=+@\t\r＝＋－＠]/.test(text) ? `'${text}` : text);
const unguard = (text: string) => (guard(text.slice(1)) === text ? text.slice(1) : text);

function rowsOf({ id, start, end, lanes }: Placement, item: Item | undefined) {
  const kind = guard(item?.kind ?? '');
  if (lanes.length === 0) return [[guard(id), '', start, end, kind]];
  const durations = item && choiceOn(item, lanes);
  const endOn = (lane: string) => (durations ? start + durations[lane] : end);
  return lanes.map((lane) => [guard(id), guard(lane), start, endOn(lane), kind]);
}

export function writeScheduleCsv(problem: Problem, schedule: ClaimedSchedule): string {
  const items = new Map(problem.items.map((item) => [item.id, item]));
  const rows = (schedule.items ?? [])
    .toSorted((a, b) => a.start - b.start)
    .flatMap((placement) => rowsOf(placement, items.get(placement.id)));
  // Where Excel splits at semicolons, an unquoted one would start a new cell, and so a formula.
  const text = stringify([COLUMNS, ...rows], { quoted_match: /^\s|\s$|[;\t]/ });
  // Without the mark, Excel takes UTF-8 for the local code page.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

const columnsIn = (cells: readonly string[]) =>
  COLUMNS.map((name) => cells.findIndex((cell) => cell.trim().toLowerCase() === name));

function isHeader(cells: readonly string[]): boolean {
  const [id, , start, end] = columnsIn(cells);
  return Math.min(id, start, end) >= 0;
}

export function readScheduleCsv(text: string, source: string): ClaimedSchedule {
  const grid = csvGrid(text, source, (cells) => Number(isHeader(cells)));
  const header = grid.rows.findIndex(isHeader);
  if (header < 0) {
    throw new InputError(source, 'a schedule is JSON, or a table with "id", "start" and "end".');
  }
  const columns = columnsIn(grid.rows[header]);
  const items = new Map<string, { id: string; start: number; end: number; lanes: string[] }>();
  grid.rows.forEach((cells, row) => {
    if (row <= header || isBlank(cells)) return;
    const [id, lane, ...times] = columns.map((at) => unguard(cells[at] ?? ''));
    if (id.startsWith('#') && !/^\d/.test(times[0])) return;
    const [start, end] = times.slice(0, 2).map((time) => {
      if (/^\d+(?:[.,]00?)?$/.test(time)) return Number.parseInt(time, 10);
      return refuseRow(grid, row, `expected a whole number from 0, but found ${quote(time)}.`);
    });
    const item = items.get(id) ?? { id, start, end, lanes: [] };
    if (item.start !== start) {
      refuseRow(grid, row, `${quote(id)} starts at ${start} here, but at ${item.start} before.`);
    }
    item.end = Math.max(item.end, end);
    if (lane !== '') item.lanes.push(lane);
    items.set(id, item);
  });
  return { items: [...items.values()] };
}
