import { type RunOptions, runSolver, type Thread } from '@lanebench/engine';
import type { Problem } from '@lanebench/model';
import { describe, expect, it } from 'vitest';
import { repair } from '../src/index.ts';

/** Clusters of 100 items, with ten lanes and three controllers each. */
function clusters(count: number): Problem {
  const names = (prefix: string, length: number) =>
    Array.from({ length }, (_, k) => ({ id: `${prefix}${k}` }));
  const items = names('i', 100 * count).map(({ id }, k) => ({
    id,
    durations: { [`S${Math.floor(k / 10)}`]: 1 + ((k * k) % 17) },
    uses: k % 4 === 0 ? { [`r${3 * Math.floor(k / 100) + (k % 3)}`]: 1 } : {},
    after: k % 10 > 0 ? [`i${k - 1}`] : [],
  }));
  return { version: 1, lanes: names('S', 10 * count), resources: names('r', 3 * count), items };
}

/** Solves with two threads, of which the second is played on this one. */
async function withHelper(problem: Problem, options: RunOptions = {}) {
  let questions = 0;
  const startThread = (): Thread => {
    const answer = repair.serve?.();
    return {
      async ask(question) {
        questions++;
        return structuredClone(answer?.(structuredClone(question) as never));
      },
      close() {},
    };
  };
  const schedule = await runSolver(repair, problem, { threads: 2, startThread, ...options });
  return { schedule, questions };
}

describe('threads', () => {
  const large = clusters(52);

  it('share the clusters, and give the schedule of one thread', async () => {
    const shared = await withHelper(large);
    const alone = await withHelper(large, { settings: { parallelClusters: false } });
    expect(shared.questions).toBeGreaterThan(5);
    expect(alone.questions).toBe(0);
    expect(shared.schedule.items).toHaveLength(5200);
    expect(shared.schedule.items).toEqual(alone.schedule.items);
    expect(shared.schedule.work).toBe(alone.schedule.work);
  }, 60_000);

  it('are not started for a small problem, or under a work limit', async () => {
    expect((await withHelper(clusters(3))).questions).toBe(0);
    expect((await withHelper(large, { maxWork: 1000 })).questions).toBe(0);
  });

  it('are not waited for if they never come up', async () => {
    const startThread = () => ({ ask: () => new Promise(() => {}), close() {} });
    expect((await withHelper(large, { startThread })).schedule.items).toHaveLength(5200);
  }, 60_000);
});
