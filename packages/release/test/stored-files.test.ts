// What users stored with a release must open whole in every later one. Never edit these fixtures.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadProblem, loadSchedule } from '@lanebench/formats/node';
import { readResults } from '@lanebench/harness';
import { verify } from '@lanebench/model';
import { lanebench, scratchFolder } from '@lanebench/testing';
import { describe, expect, it } from 'vitest';
import { restoreSession } from '../../api/src/entries/campaign.ts';

describe('files of version 1', () => {
  const folder = join(import.meta.dirname, '../fixtures/version-1');
  const path = (name) => join(folder, name);
  const stored = (name) => JSON.parse(readFileSync(path(name), 'utf8'));

  it('a problem keeps every field', async () => {
    expect(await loadProblem(path('problem.json'))).toEqual(stored('problem.json'));
  });

  it.each(['table.csv', 'campaign.yaml'])('%s means the same problem', async (name) => {
    const problem = await loadProblem(path(name), { onWarning() {} });
    expect(JSON.parse(JSON.stringify(problem))).toEqual(stored(`${name}.problem.json`));
  });

  it.each(['schedule.json', 'schedule.csv'])('%s still verifies', async (name) => {
    const verdict = verify(stored('problem.json'), await loadSchedule(path(name)));
    expect(verdict).toEqual({
      valid: true,
      makespan: stored('schedule.json').makespan,
      faults: [],
    });
  });

  it('a session is restored as it was saved', () => {
    const session = restoreSession(stored('session.json'));
    expect(JSON.parse(JSON.stringify(session))).toEqual(stored('session.json'));
    expect(session.statusOf('insulation')).toBe('running');
  });

  it('results keep every row, and make a report', async () => {
    const lines = readFileSync(path('results/results.jsonl'), 'utf8').trim().split('\n');
    const { rows } = await readResults([path('results')]);
    expect(rows).toEqual(expect.arrayContaining(lines.map((line) => JSON.parse(line))));
    expect(lanebench(['report', path('results'), '--out', scratchFolder()]).code).toBe(0);
  });

  it('an experiment passes the gate against its baseline', () => {
    const copy = scratchFolder();
    cpSync(folder, copy, { recursive: true });
    // The work that a solver needs may change between releases; the optimum may not.
    const flags = ['--no-timing', '--work-tolerance', '100000', '--json'];
    const { code, stdout } = lanebench(['gate', 'experiment.json', ...flags], copy);
    expect([code, JSON.parse(stdout).passed]).toEqual([0, true]);
  });
});
