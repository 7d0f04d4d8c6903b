import { didYouMean, InputError } from '@lanebench/model';
import { zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { checkLimit } from '../limits.ts';
import type { Context } from '../options.ts';
import type { Grid } from '../table/grid.ts';
import { HEADER_ROWS, headerScore, indexOfBest } from '../table/header.ts';
import { quote } from '../text/places.ts';
import { textOfCells } from './cells.ts';
import { surveySheets } from './survey.ts';
import { unpack } from './unpack.ts';

interface Sheet extends Grid {
  readonly name: string;
}

async function readSheets(bytes: Uint8Array, source: string): Promise<Sheet[]> {
  const parts = unpack(bytes, source);
  const surveys = surveySheets(parts, source);
  // Packed anew, so that the library sees just what was measured.
  const archive = zipSync(Object.fromEntries(parts), { level: 0 });
  const sheets = await readXlsxFile(new Blob([archive]));
  return surveys.map((survey, index) => ({
    name: survey.name,
    source: `${source}, sheet ${quote(survey.name)}`,
    rows: textOfCells(sheets[index].data, survey, source),
    isNumber: (row, column) => typeof sheets[index].data[row]?.[column] === 'number',
  }));
}

function chooseSheet(sheets: readonly Sheet[], { source, sheet: wanted }: Context): Sheet {
  const listed = (some: readonly Sheet[]) => some.map(({ name }) => quote(name)).join(', ');
  if (wanted !== undefined) {
    const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    if (sheet) return sheet;
    const names = sheets.map(({ name }) => name);
    const hint = didYouMean(wanted, names) || ` It has ${listed(sheets)}.`;
    throw new InputError(source, `there is no sheet ${quote(wanted)}.${hint}`);
  }
  const scores = sheets.map(({ rows }) =>
    Math.max(0, ...rows.slice(0, HEADER_ROWS).map(headerScore)),
  );
  const tables = sheets.filter((_, index) => scores[index] === Infinity);
  if (tables.length > 1) {
    throw new InputError(source, `${listed(tables)} each hold a table. Choose one with --sheet.`);
  }
  const best = sheets[indexOfBest(scores)];
  if (best) return best;
  throw new InputError(source, 'no sheet has the headings "id" and "duration".');
}

export async function workbookGrid(bytes: Uint8Array, context: Context): Promise<Grid> {
  const { source } = context;
  checkLimit('fileBytes', bytes.length, source);
  const sheets = await readSheets(bytes, source).catch((error: Error) => {
    if (error instanceof InputError) throw error;
    const detail = `this is not a sound .xlsx workbook (${error.message})`;
    throw new InputError(source, `${detail}. Is it cut short, or another kind of file?`);
  });
  return chooseSheet(sheets, context);
}
