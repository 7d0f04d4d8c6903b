import { hostname } from 'node:os';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@lanebench/model';
import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { digest } from '../digest.ts';
import type { PlannedRun } from '../experiment/plan.ts';
import type { Executor, OnAttempt } from '../run/executor.ts';
import type { Attempt } from '../run/job.ts';
import { connect, type Order, QUEUE } from './connection.ts';

const POLL_EVERY_MS = 200;
const BATCH = 1000;

type Orders = Queue<Order, Attempt>;
/** By their ids on the queue. */
type Pending = Map<string, PlannedRun>;

export interface QueueOptions {
  readonly url: string;
  /** The result folder. The same command finds its earlier orders by it. */
  readonly folder: string;
  readonly warn: (message: string) => void;
}

/** Takes back what an earlier command for this folder ordered, and is not wanted or has failed. */
async function withdrawStale(queue: Orders, owner: string, pending: Pending): Promise<void> {
  const left = await queue.getRanges(['waiting', 'completed'], 0, -1);
  const failed = await queue.getRanges(['failed'], 0, -1);
  for (const id of [...left.filter((each) => !pending.has(each)), ...failed]) {
    if (id.startsWith(owner)) await queue.remove(id);
  }
}

/** Gives the keys of the problems. An order that is already on the queue is not placed again. */
async function placeOrders(queue: Orders, redis: Redis, owner: string, pending: Pending) {
  const problems = new Map<string, string>();
  const orders = [...pending].map(([jobId, { instance, contender, terms }]) => {
    const problemKey = `${QUEUE}:problem:${owner}:${instance.hash}`;
    problems.set(problemKey, instance.json);
    const data = { solver: contender.name, solverId: contender.id, terms, problemKey };
    return { name: 'run', data, opts: { jobId } };
  });
  for (const [key, json] of problems) await redis.set(key, json);
  for (let at = 0; at < orders.length; at += BATCH) {
    await queue.addBulk(orders.slice(at, at + BATCH));
  }
  return [...problems.keys()];
}

/** A result stays in Redis until its row is on disk, so that neither side's death loses it. */
async function collect(queue: Orders, pending: Pending, onAttempt: OnAttempt): Promise<void> {
  for (const id of await queue.getRanges(['completed', 'failed'], 0, -1)) {
    const run = pending.get(id);
    const job = run && (await queue.getJob(id));
    if (!run || !job) continue;
    if (!job.returnvalue) {
      const place = `${run.contender.label} on ${run.instance.name}`;
      throw new InputError(place, `this run was not done: ${job.failedReason}`);
    }
    await onAttempt(run, job.returnvalue);
    pending.delete(id);
    await job.remove();
  }
}

/** Has `lanebench worker` processes, on any machine, carry out the runs. */
export function queueExecutor({ url, folder, warn }: QueueOptions): Executor {
  const owner = digest(`${hostname()} ${resolve(folder)}`);
  return async (runs, onAttempt, signal) => {
    const pending: Pending = new Map(runs.map((run) => [`${owner}-${run.key}`, run]));
    const redis = await connect(url, warn);
    const queue: Orders = new (await import('bullmq')).Queue(QUEUE, { connection: redis });
    // The connection gives its own warning.
    queue.on('error', () => {});
    try {
      await withdrawStale(queue, owner, pending);
      const problemKeys = await placeOrders(queue, redis, owner, pending);
      if (pending.size > 0 && (await queue.getWorkersCount()) === 0) {
        warn('No worker is there yet. Start one with `lanebench worker --queue URL`.');
      }
      while (pending.size > 0 && !signal?.aborted) {
        await collect(queue, pending, onAttempt);
        await sleep(POLL_EVERY_MS);
      }
      if (pending.size === 0) await Promise.all(problemKeys.map((key) => redis.del(key)));
    } finally {
      await queue.close();
      redis.disconnect();
    }
  };
}
