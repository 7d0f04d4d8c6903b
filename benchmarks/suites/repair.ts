import { withThreads } from '@lanebench/api/internal';
import { type RunOptions, runSolver } from '@lanebench/engine';
import { generate } from '@lanebench/generators';
import { greedy } from '@lanebench/greedy';
import type { Constraint, Problem } from '@lanebench/model';
import { repair } from '@lanebench/repair';
import { machine, medianMs, publicInstance } from '../support/measure.ts';

const MEMORY_TARGET_MB = 500;

const oneAtATime: Constraint = {
  name: 'one at a time',
  on: 'pair',
  violation: (a, b) => Math.max(0, Math.min(a.end, b.end) - Math.max(a.start, b.start)),
  predict: () => ({ before: 0, together: 100, after: 0 }),
};

interface Target {
  readonly name: string;
  readonly problem: Problem;
  readonly options?: RunOptions;
  readonly ms: number;
  /** The makespan to reach. Default: that of `greedy`. */
  readonly makespan?: number;
}

async function measure({ name, problem, options, ms, makespan }: Target) {
  const solve = () => runSolver(repair, problem, options);
  const reached = (await solve()).makespan ?? Infinity;
  const allowed = makespan ?? (await runSolver(greedy, problem)).makespan ?? 0;
  const median = await medianMs(solve, 5);
  return {
    name,
    ms: Math.round(median),
    'target ms': ms,
    makespan: reached,
    'at most': allowed,
    met: median <= ms && reached <= allowed,
  };
}

const exclusive = generate('exclusive', { items: 401 });
const unshared = { ...exclusive, items: exclusive.items.map((item) => ({ ...item, uses: {} })) };
const lhc8 = await publicInstance('campaign/lhc-8.json');

// First, so that the peak is that of these solves alone.
const rows = [
  await measure({ name: 'lhc-8, all cores', problem: lhc8, options: withThreads({}), ms: 3000 }),
];
const peakMb = Math.round(process.resourceUsage().maxRSS / 1024);

const targets: Target[] = [
  { name: 'lhc-8, one thread', problem: lhc8, ms: 3000 },
  { name: 'lhc-1', problem: await publicInstance('campaign/lhc-1.json'), ms: 500 },
  { name: '401 exclusive', problem: exclusive, ms: 115, makespan: 40_100 },
  {
    name: "401 exclusive, a user's rule",
    problem: unshared,
    options: { constraints: [oneAtATime] },
    ms: 600,
    makespan: 40_100,
  },
];
for (const target of targets) rows.push(await measure(target));

console.log(machine);
console.table(rows);
console.log(`Peak memory on lhc-8: ${peakMb} MB (target: under ${MEMORY_TARGET_MB} MB)`);
if (peakMb >= MEMORY_TARGET_MB || rows.some(({ met }) => !met)) process.exitCode = 1;
