import { withThreads } from '@lanebench/api/internal';
import type { RunOptions } from '@lanebench/engine';
import { importDefault } from '@lanebench/harness/import-default';
import { type Constraint, parseConstraints } from '@lanebench/model';
import type { SolverFlags } from './flags.ts';

export async function loadConstraints(path?: string): Promise<Constraint[]> {
  return path === undefined ? [] : parseConstraints(await importDefault(path), path);
}

/** Aborts on the first Ctrl-C. A second one ends the process as usual. */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  process.once('SIGINT', () => controller.abort());
  return controller.signal;
}

export async function runOptionsOf(flags: SolverFlags): Promise<RunOptions> {
  const { set: settings, timeLimit, maxWork, seed, threads } = flags;
  const constraints = await loadConstraints(flags.constraints);
  const signal = interruptSignal();
  return withThreads({ settings, timeLimit, maxWork, seed, threads, constraints, signal });
}
