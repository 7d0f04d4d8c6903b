import { join } from 'node:path';
import { compile, lowerBound } from '@lanebench/engine';
import { loadProblem } from '@lanebench/formats/node';
import { describeWithData } from '@lanebench/testing';
import { expect, it } from 'vitest';
import { generate, taillardInstances } from '../src/index.ts';

it('makes all 80, at their sizes and within their published bounds', () => {
  expect(taillardInstances).toHaveLength(80);
  for (const instance of taillardInstances) {
    const problem = generate('taillard', { instance: instance.name });
    expect(problem.name).toBe(instance.name);
    expect(problem.items).toHaveLength(instance.jobs * instance.machines);
    expect(lowerBound(compile(problem))).toBeLessThanOrEqual(instance.lowerBound);
    expect(instance.lowerBound).toBeLessThanOrEqual(instance.bestKnown);
  }
});

describeWithData("Taillard's published files", (folder) => {
  it.each(['ta01', 'ta21', 'ta41', 'ta51', 'ta71'])('%s comes out the same', async (instance) => {
    const published = await loadProblem(join(folder, `jobshop/${instance}.txt`));
    expect(generate('taillard', { instance })).toEqual(published);
  });
});
