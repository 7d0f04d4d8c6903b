import { once } from 'node:events';
import { builtIn, contendersOf } from '../experiment/contenders.ts';
import type { LoadedExperiment } from '../experiment/load-experiment.ts';
import type { Host } from '../host.ts';
import type { Attempt } from '../run/job.ts';
import { localRunner } from '../run/local-pool.ts';
import { connect, type Order, QUEUE } from './connection.ts';

/** A run that has outlived this many workers is given up, as it may be what kills them. */
const MOST_TAKEOVERS = 5;

export interface WorkerOptions {
  readonly url: string;
  /** Whose solvers this worker runs, beside the built-in ones. */
  readonly experiments: readonly LoadedExperiment[];
  readonly atOnce: number;
  /** Seconds of silence from a worker, after which its runs go to another. */
  readonly lease: number;
  /** Aborting lets the runs in hand finish, and takes no more. */
  readonly signal: AbortSignal;
  readonly log: (message: string) => void;
}

async function entrantsById(experiments: readonly LoadedExperiment[], host: Host) {
  const own = await Promise.all(experiments.map((each) => contendersOf(each, host)));
  const entrants = [...host.solvers.map(({ name }) => builtIn(name, host)), ...own.flat()];
  return new Map(entrants.map((entrant) => [entrant.id, entrant]));
}

/** Carries out runs from the queue until the signal aborts. */
export async function workOnQueue(host: Host, options: WorkerOptions): Promise<void> {
  const { url, experiments, atOnce, lease, signal, log } = options;
  const entrants = await entrantsById(experiments, host);
  const carryOut = localRunner(host, atOnce);
  const redis = await connect(url, log);

  const fill = async ({ data: { solver, solverId, terms, problemKey } }: { data: Order }) => {
    const entrant = entrants.get(solverId);
    if (!entrant) {
      throw new Error(
        `a worker lacks this code of "${solver}". Give every worker the same build of Lanebench and, for your own solvers, the same experiment: \`lanebench worker EXPERIMENT --queue URL\`.`,
      );
    }
    const json = await redis.get(problemKey);
    if (json === null) throw new Error('its problem is gone from Redis. Run the command again.');
    log(`Running ${solver} with seed ${terms.seed}.`);
    return carryOut(entrant, terms, json);
  };
  const worker = new (await import('bullmq')).Worker<Order, Attempt | undefined>(QUEUE, fill, {
    connection: redis,
    concurrency: atOnce,
    lockDuration: 1000 * lease,
    stalledInterval: 1000 * lease,
    maxStalledCount: MOST_TAKEOVERS,
  });
  worker.on('failed', (_job, error) => log(`Refused a run: ${error.message}`));
  worker.on('error', (error) => redis.status === 'ready' && log(error.message));

  log('Waiting for runs.');
  if (!signal.aborted) await once(signal, 'abort');
  log('Finishing the runs in hand.');
  await worker.close();
  redis.disconnect();
}
