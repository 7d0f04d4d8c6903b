import { readFile } from 'node:fs/promises';
import { InputError, locateIn, parseWith } from '@lanebench/model';
import { ROW_VERSION, type Row, rowSchema } from './row.ts';

function parseRow(data: unknown, place: string): Row {
  const { version } = Object(data);
  if (version > ROW_VERSION) {
    throw new InputError(place, `this row has version ${version}. It needs a later Lanebench.`);
  }
  return parseWith(rowSchema, data, locateIn(place, data));
}

/** The rows of a results.jsonl. A last line that a kill cut short is no row, and is left out. */
export async function readRows(path: string): Promise<Row[]> {
  const text = await readFile(path, 'utf8').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'ENOENT' ? 'there is no such file' : `${error.message}`;
    throw new InputError(path, `${cause}. Give a folder that \`lanebench bench\` wrote.`);
  });
  const lines = text.replace(/^\uFEFF/, '').split('\n');
  return lines.flatMap((line, index) => {
    const place = `${path}, line ${index + 1}`;
    let data: unknown;
    try {
      data = JSON.parse(line);
    } catch {
      if (line.trim() === '' || index === lines.length - 1) return [];
      throw new InputError(place, 'this is not JSON. Mend or delete the line.');
    }
    return [parseRow(data, place)];
  });
}
