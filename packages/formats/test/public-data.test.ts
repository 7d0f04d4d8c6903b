import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithData } from '@lanebench/testing';
import { expect, it } from 'vitest';
import { readProblem } from '../src/index.ts';
import { loadProblem } from '../src/node.ts';

describeWithData('the public instances', (folder) => {
  const [, ...rows] = readFileSync(join(folder, 'reference.csv'), 'utf8').trim().split('\n');

  it.each(rows.map((row) => row.split(',')))('%s is detected as %s', async (file, format, size) => {
    const onWarning = (message) => expect.fail(message);
    const problem = await loadProblem(join(folder, file), { format, onWarning });
    expect(problem.items).toHaveLength(Number(size));

    const unnamed = await readProblem(readFileSync(join(folder, file)), { onWarning });
    expect(JSON.stringify(unnamed.items)).toBe(JSON.stringify(problem.items));
  });
});
