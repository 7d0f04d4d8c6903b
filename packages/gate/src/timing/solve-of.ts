import type { Solver } from '@lanebench/engine';
import type { Experiment } from '@lanebench/harness';
import { parseConstraints } from '@lanebench/model';
import type { SolverWithSettings } from '../../../harness/src/experiment/experiment.ts';
import { importDefault } from '../../../harness/src/import-default.ts';
import { externalSolver } from '../../../harness/src/run/external-solver.ts';
import type { Job } from '../../../harness/src/run/job.ts';
import type { Runtime } from '../../../harness/src/serve-job.ts';

async function solverOf({ address, terms }: Job, scratch: string, runtime: Runtime) {
  if ('command' in address) return externalSolver(address, terms, scratch);
  if ('builtIn' in address) return runtime.solverNamed(address.builtIn);
  const exported = await importDefault(address.module);
  const entry =
    address.index === undefined ? exported : (exported as Experiment).solvers[address.index];
  return ((entry as SolverWithSettings).solver ?? entry) as Solver;
}

/** Loads what a job needs. */
export async function solveOf(job: Job, scratch: string, runtime: Runtime, announce: () => void) {
  const { seed, threads, maxWork } = job.terms;
  const settings = 'command' in job.address ? undefined : job.terms.settings;
  const constraints = parseConstraints(job.constraints ? await importDefault(job.constraints) : []);
  const options = runtime.withThreads({ settings, seed, threads, maxWork, constraints });
  return { solver: await solverOf(job, scratch, runtime), json: job.json, options, announce };
}
