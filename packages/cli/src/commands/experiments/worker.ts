import { loadExperiment, workOnQueue } from '@lanebench/harness';
import { thisHost } from './host.ts';
import { stopSignal } from './stop-signal.ts';

interface WorkerFlags {
  readonly queue: string;
  readonly jobs: number;
  readonly lease: number;
}

export async function workerCommand(files: readonly string[], flags: WorkerFlags): Promise<void> {
  await workOnQueue(await thisHost(), {
    url: flags.queue,
    experiments: await Promise.all(files.map(loadExperiment)),
    atOnce: flags.jobs,
    lease: flags.lease,
    signal: stopSignal(),
    log: console.error,
  });
}
