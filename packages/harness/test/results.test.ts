import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readBestSchedule, readResults, runExperiment } from '@lanebench/harness';
import { scratchFolder } from '@lanebench/testing';
import { describe, expect, it } from 'vitest';
import { answer, environment, pair, plan } from './support.ts';

/** Runs an experiment whose solver does better with each seed. Gives the seeds that were run. */
async function bench(folder, changes, { most = Infinity, claimFor, ...options } = {}) {
  const ran = [];
  const executor = async (runs, onAttempt) => {
    for (const run of runs.slice(0, most)) {
      const { seed } = run.terms;
      ran.push(seed);
      await onAttempt(run, { claim: claimFor?.(seed) ?? answer(9 - seed), environment });
    }
  };
  await runExperiment(await plan(changes), { folder, executor, ...options });
  return ran;
}

const rowsIn = async (...folders) => (await readResults(folders)).rows;
const seeds = [1, 2, 3];

describe('resuming', () => {
  it('does only what is missing, also after a line was cut short', async () => {
    const folder = scratchFolder();
    await bench(folder, { seeds }, { most: 2 });
    appendFileSync(join(folder, 'results.jsonl'), '{"version":1,"ki');
    expect(await bench(folder, { seeds })).toEqual([3]);
    expect(await bench(folder, { seeds })).toEqual([]);
    expect((await rowsIn(folder)).map(({ seed }) => seed)).toEqual(seeds);
  });

  it('sets rows of other settings aside, and takes them back', async () => {
    const folder = scratchFolder();
    await bench(folder, { timeLimit: 1 });
    expect(await bench(folder, { timeLimit: 2 })).toEqual([1]);
    expect(await rowsIn(folder)).toMatchObject([{ timeLimit: 2 }]);
    expect(await bench(folder, { timeLimit: 1 })).toEqual([]);
    expect(await rowsIn(folder)).toMatchObject([{ timeLimit: 1 }]);
  });

  it('repeats failed runs, or all, only on request', async () => {
    const folder = scratchFolder();
    const claimFor = (seed) => (seed === 2 ? { outcome: 'crash', ms: 1 } : undefined);
    await bench(folder, { seeds }, { claimFor });
    expect(await bench(folder, { seeds })).toEqual([]);
    expect(await bench(folder, { seeds }, { repeat: 'failed' })).toEqual([2]);
    expect(await bench(folder, { seeds }, { repeat: 'all' })).toEqual(seeds);
    expect(await rowsIn(folder)).toHaveLength(3);
  });

  it('keeps a second writer out', async () => {
    const folder = scratchFolder();
    const executor = () => bench(folder, {});
    await expect(runExperiment(await plan(), { folder, executor })).rejects.toThrow('is writing');
    expect(await bench(folder, {})).toEqual([1]);
  });

  it.each([
    ['rubbish\n', 'line 2: this is not JSON'],
    ['{"version":2}\n', 'needs a later Lanebench'],
  ])('refuses the line %j, and leaves the file alone', async (line, message) => {
    const folder = scratchFolder();
    const path = join(folder, 'results.jsonl');
    await bench(folder, {});
    appendFileSync(path, line);
    const before = readFileSync(path, 'utf8');
    await expect(bench(folder, { seeds })).rejects.toThrow(message);
    expect(readFileSync(path, 'utf8')).toBe(before);
  });
});

describe('a result folder', () => {
  it('holds the best schedule, which is verified again when it is read', async () => {
    const folder = scratchFolder();
    await bench(folder, { seeds: [1, 3, 2] });
    const rows = await rowsIn(folder);
    const [file, ...others] = readdirSync(join(folder, 'schedules'));
    expect(others).toEqual([]);
    expect(await readBestSchedule([folder], rows)).toMatchObject({
      row: { seed: 3 },
      problem: { items: pair.items },
      schedule: { makespan: 11 },
    });
    writeFileSync(join(folder, 'schedules', file), JSON.stringify(answer(-1)));
    await expect(readBestSchedule([folder], rows)).rejects.toThrow('no longer valid');
  });

  it('holds a table in which no name is a formula', async () => {
    const folder = scratchFolder();
    await bench(folder, { solvers: [{ solver: 'one', label: '=1+1,"x"' }] });
    expect(readFileSync(join(folder, 'results.csv'), 'utf8')).toContain(`"'=1+1,""x"""`);
  });

  it('merges with the other shards, and counts no run twice', async () => {
    const folders = [scratchFolder(), scratchFolder()];
    for (const [at, folder] of folders.entries()) {
      await bench(folder, { seeds }, { shard: { index: at + 1, count: 2 } });
    }
    const { rows, experiments } = await readResults([...folders, folders[0]]);
    expect(rows.map(({ seed }) => seed).sort()).toEqual(seeds);
    expect(experiments).toMatchObject([{ name: 'trial', runs: 3 }]);
  });

  it.each([
    ['solver', { timeLimit: 2 }],
    ['instance', { instances: [{ problem: { ...pair, timeUnit: 's' } }] }],
  ])('is not mixed with one whose %s only has the same name', async (field, changes) => {
    const folders = [scratchFolder(), scratchFolder()];
    await bench(folders[0], {});
    await bench(folders[1], changes);
    const [first, second] = await rowsIn(...folders);
    expect(first[field]).not.toBe(second[field]);
  });
});
