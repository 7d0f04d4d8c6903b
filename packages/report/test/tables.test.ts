import { expect, test } from 'vitest';
import { toCsv, toLatex, toMarkdown } from '../src/tables/export.ts';
import { columnsFor } from '../src/tables/table.ts';
import { series } from './rows.ts';

function tableOf(names) {
  const column = columnsFor(names);
  const columns = [
    column.text('Name', (name) => name),
    column.number('Gap (%)', (_, index) => (index === 0 ? -1234.5678912 : undefined)),
    column.interval('Range', (_, index) => (index === 0 ? [1, 2] : undefined)),
  ];
  return { name: 'trial', title: 'Trial', caption: 'Two\nlines.', columns };
}

const table = tableOf(['=SUM(A1), "x"', '[a]|<b>*c*\n\\input{d}_50% --e']);

test('CSV has plain numbers, both ends of an interval, and no formulas', () => {
  expect(toCsv(table)).toBe(
    'Name,Gap (%),"Range, low","Range, high"\n' +
      '"\'=SUM(A1), ""x""",-1234.5678912,1,2\n' +
      '"[a]|<b>*c*\n\\input{d}_50% --e",,,\n',
  );
});

test('Markdown keeps names as text', () => {
  expect(toMarkdown(table).split('\n')).toEqual([
    '| Name | Gap (%) | Range |',
    '| --- | ---: | ---: |',
    '| =SUM(A1), "x" | -1,234.567891 | 1 to 2 |',
    String.raw`| \[a\]\|\<b\>\*c\* \\input{d}\_50% --e | – | – |`,
    '',
    'Trial. Two lines.',
    '',
  ]);
});

test('LaTeX keeps names as text', () => {
  expect(toLatex(table)).toBe(String.raw`% Trial. Two lines.
% Needs \usepackage{booktabs}.
\begin{tabular}{lrr}
\toprule
Name & Gap (\%) & Range \\
\midrule
=SUM(A1), "x" & -1,234.567891 & 1 to 2 \\
{[}a]\textbar{}\textless{}b\textgreater{}{*}c{*} \textbackslash{}input\{d\}\_50\% -{}-e & -- & -- \\
\bottomrule
\end{tabular}
`);
});

test('a long LaTeX table may break across pages', () => {
  expect(toLatex(tableOf(series(80, String)))).toContain('\\begin{longtable}');
});
