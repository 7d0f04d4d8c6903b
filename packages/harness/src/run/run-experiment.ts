import { type ExperimentPlan, runsOfShard, type Shard } from '../experiment/plan.ts';
import { lockFolder } from '../results/lock.ts';
import { isFailure, type Row } from '../results/row.ts';
import { ResultStore } from '../results/store.ts';
import type { Executor, OnAttempt } from './executor.ts';
import { judge } from './judge.ts';

export interface Start {
  readonly toRun: number;
  /** Runs that an earlier command finished. */
  readonly reused: number;
  /** Rows that were in the folder, but are of other instances, settings or code. */
  readonly setAside: number;
}

export interface ExperimentOptions {
  readonly folder: string;
  readonly executor: Executor;
  readonly shard?: Shard;
  /** Which finished runs to do again. Default: none. */
  readonly repeat?: 'all' | 'failed';
  readonly signal?: AbortSignal;
  readonly onStart?: (start: Start) => void;
  readonly onRow?: (row: Row) => void;
}

export interface Progress {
  /** All that the folder now holds, in the order of the plan. */
  readonly rows: readonly Row[];
  /** Runs that an interruption left undone. */
  readonly left: number;
}

/** Does the runs that the folder lacks, and stores each as it ends. */
export async function runExperiment(
  plan: ExperimentPlan,
  options: ExperimentOptions,
): Promise<Progress> {
  const { folder, executor, shard, repeat, signal } = options;
  const runs = shard ? runsOfShard(plan, shard) : plan.runs;
  const keys = new Set(runs.map(({ key }) => key));
  const isRepeated = (row: Row) =>
    keys.has(row.key) && (repeat === 'all' || (repeat === 'failed' && isFailure(row)));
  const store = new ResultStore(folder, plan);
  const record: OnAttempt = async (run, attempt) => {
    const judged = judge(run, attempt);
    await store.add(run, judged);
    options.onRow?.(judged.row);
  };

  const unlock = await lockFolder(folder);
  try {
    const setAside = await store.open(isRepeated);
    const toRun = runs.filter(({ key }) => !store.has(key));
    options.onStart?.({ toRun: toRun.length, reused: runs.length - toRun.length, setAside });
    await executor(toRun, record, signal);
    return { rows: await store.close(), left: toRun.filter(({ key }) => !store.has(key)).length };
  } finally {
    await unlock();
  }
}
