import { type RunOptions, runSolver, type Solver } from '@lanebench/engine';
import type { Schedule } from '@lanebench/model';
import { Bench } from 'tinybench';
import type { Row } from '../results/row.ts';
import type { Claim } from './job.ts';
import { ownPeakMemoryMb, watchCore } from './process-stats.ts';

/** The warm-up takes a fifth of the time limit, and no more than this. */
const WARM_UP_SECONDS = 0.2;
/** A solve that is quicker than this is repeated, because Node is still compiling during the first few. */
const QUICK_MS = 800;
const REPEAT_FOR_MS = 200;
const [FEWEST_REPEATS, MOST_REPEATS] = [5, 25];

export interface Solve {
  readonly solver: Solver;
  readonly json: string;
  readonly options: RunOptions;
  /** Called before each solve, the warm-up included. */
  readonly announce: () => void;
}

interface Sample {
  readonly schedule: Schedule;
  readonly improvements: Row['improvements'];
}

/** Solves `iterations` times. Gives the median time, and the solve in the middle by time. */
export async function timeSolves(task: Solve, iterations: number): Promise<Claim> {
  const { solver, json, options, announce } = task;
  const samples: Sample[] = [];
  let problem = JSON.parse(json);
  const solve = async () => {
    const improvements: Row['improvements'] = [];
    const schedule = await runSolver(solver, problem, {
      ...options,
      onImprovement: ({ ms, work, makespan }) => improvements.push({ ms, work, makespan }),
    });
    samples.push({ schedule, improvements });
  };
  // A fresh problem each time, so that no solve gains from what another left in it.
  const beforeEach = () => {
    if (samples.length > 0) problem = JSON.parse(json);
    announce();
  };
  // The clock that the budget and the improvements go by.
  const now = () => performance.now();
  const bench = new Bench({ iterations, now, time: 0, warmup: false, throws: true });
  const hasShared = watchCore();
  const [{ result }] = await bench.add('solve', solve, { async: true, beforeEach }).run();
  if (result.state !== 'completed') throw new Error(`The timing ended as ${result.state}.`);

  samples.sort((a, b) => a.schedule.solveMs - b.schedule.solveMs);
  const { schedule, improvements } = samples[samples.length >> 1];
  const { status: outcome, reason, makespan, lowerBound, work, items } = schedule;
  const timing = { ms: result.latency.p50, samples: samples.length, sharedCores: hasShared() };
  return { outcome, reason, makespan, lowerBound, work, items, improvements, ...timing };
}

/** Warms up on a short solve, times a full one, and repeats that if it was quick. */
export async function timeWarm(task: Solve): Promise<Claim> {
  const { timeLimit = Infinity } = task.options;
  const warmUp = { ...task.options, timeLimit: Math.min(timeLimit / 5, WARM_UP_SECONDS) };
  await timeSolves({ ...task, options: warmUp }, 1);

  const first = await timeSolves(task, 1);
  const peakMemoryMb = ownPeakMemoryMb();
  if (first.ms >= Math.min(QUICK_MS, (1000 * timeLimit) / 2)) return { ...first, peakMemoryMb };
  const repeats = Math.min(Math.max(REPEAT_FOR_MS / first.ms, FEWEST_REPEATS), MOST_REPEATS);
  // An odd number, so that the median is one of the solves.
  return { ...(await timeSolves(task, repeats | 1)), peakMemoryMb };
}
