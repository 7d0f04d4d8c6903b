import { stringify } from 'csv-stringify/sync';
import { greatest } from '../lists.ts';
import { BLANK, type Cell, type Column, rowsOf, type Table } from './table.ts';

const oneLine = (text: string) => text.replace(/[\s\p{Cc}]+/gu, ' ');

function csvFields(cell: Cell, { kind }: Column): (string | number)[] {
  if (kind === 'interval') return typeof cell.value === 'object' ? [...cell.value] : ['', ''];
  if (typeof cell.value === 'number') return [cell.value];
  return [cell === BLANK ? '' : cell.text];
}

/** Text that a spreadsheet would run as a formula gets a leading quote. Negative numbers do not. */
const inert = (text: string) => text.replace(/^(?=[=+\-@\t\r＝＋－＠])/, "'");

export function toCsv(table: Table): string {
  const header = table.columns.flatMap(({ title, kind }) =>
    kind === 'interval' ? [`${title}, low`, `${title}, high`] : [title],
  );
  const rows = rowsOf(table).map((row) =>
    row.flatMap((cell, index) => csvFields(cell, table.columns[index])),
  );
  return stringify([header, ...rows], { cast: { string: inert } });
}

/** Aligned columns for a terminal, with the caption below. */
export function toText(table: Table): string {
  const titles = table.columns.map(({ title }) => title);
  const rows = [titles, ...rowsOf(table).map((row) => row.map(({ text }) => oneLine(text)))];
  const widths = titles.map((_, at) => greatest(rows.map((cells) => cells[at].length)));
  const pad = (text: string, at: number) =>
    table.columns[at].kind === 'text' ? text.padEnd(widths[at]) : text.padStart(widths[at]);
  const caption = table.caption.replace(/(.{1,100})(?: |$)/g, '$1\n').trimEnd();
  return [...rows.map((cells) => cells.map(pad).join('  ').trimEnd()), '', caption].join('\n');
}

const inMarkdown = (text: string) => oneLine(text).replace(/[\\`*_[\]<>|&~$]/g, '\\$&');

export function toMarkdown(table: Table): string {
  const cellOf = ({ text, isBest }: Cell) =>
    isBest ? `**${inMarkdown(text)}**` : inMarkdown(text);
  const lines = [
    table.columns.map(({ title }) => inMarkdown(title)),
    table.columns.map(({ kind }) => (kind === 'text' ? '---' : '---:')),
    ...rowsOf(table).map((row) => row.map(cellOf)),
  ].map((cells) => `| ${cells.join(' | ')} |\n`);
  return `${lines.join('')}\n${inMarkdown(`${table.title}. ${table.caption}`)}\n`;
}

const LATEX_NAMES = new Map([
  ['\\', '\\textbackslash{}'],
  ['~', '\\textasciitilde{}'],
  ['^', '\\textasciicircum{}'],
  ['<', '\\textless{}'],
  ['>', '\\textgreater{}'],
  ['|', '\\textbar{}'],
  // At the start of a row, these would be read as arguments of the line break before it.
  ['[', '{[}'],
  ['*', '{*}'],
  ['-', '-{}'],
  ['–', '--'],
  ['²', '\\textsuperscript{2}'],
]);

const inLatex = (text: string) =>
  oneLine(text).replace(
    /[\\~^<>|[*–²&%$#_{}]|-(?=-)/g,
    (sign) => LATEX_NAMES.get(sign) ?? `\\${sign}`,
  );

const MOST_ROWS_ON_A_PAGE = 40;

/** A `tabular` to `\input`, or a `longtable` if it needs several pages. */
export function toLatex(table: Table): string {
  const cellOf = ({ text, isBest }: Cell) =>
    isBest ? `\\textbf{${inLatex(text)}}` : inLatex(text);
  const line = (cells: string[]) => `${cells.join(' & ')} \\\\`;
  const rows = rowsOf(table);
  const isLong = rows.length > MOST_ROWS_ON_A_PAGE;
  const environment = isLong ? 'longtable' : 'tabular';
  const alignment = table.columns.map(({ kind }) => (kind === 'text' ? 'l' : 'r')).join('');
  return [
    `% ${inLatex(`${table.title}. ${table.caption}`)}`,
    `% Needs \\usepackage{booktabs${isLong ? ',longtable' : ''}}.`,
    `\\begin{${environment}}{${alignment}}`,
    '\\toprule',
    line(table.columns.map(({ title }) => inLatex(title))),
    isLong ? '\\midrule\\endhead' : '\\midrule',
    ...rows.map((row) => line(row.map(cellOf))),
    '\\bottomrule',
    `\\end{${environment}}\n`,
  ].join('\n');
}
