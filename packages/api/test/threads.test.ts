import { join } from 'node:path';
import { generate } from '@lanebench/generators';
import { repositoryRoot } from '@lanebench/testing';
import { expect, it } from 'vitest';
import { solve as solveInline } from '../src/index.ts';

it.each([
  ['taillard', { instance: 'ta11' }],
  ['project', { items: 60 }],
])('gives the same %s schedule on real threads as on one', async (generator, settings) => {
  const { solve } = await import(join(repositoryRoot, 'dist/node.js'));
  const problem = generate(generator, settings);
  const options = { threads: 3, maxWork: 600_000, seed: 5 };
  const threaded = await solve(problem, options);
  expect(threaded.work).toBeGreaterThan(200_000);
  expect(threaded).toEqual({ ...(await solveInline(problem, options)), solveMs: threaded.solveMs });
});
