import { type RunOptions, runSolver, type Solver } from '@lanebench/engine';
import { type Problem, parseConstraints, parseProblem, type Schedule } from '@lanebench/model';
import { solverNamed, solvers } from './catalogue.ts';

export interface SolveOptions extends RunOptions {
  /** The name of a built-in solver, or your own. Default `auto`. */
  readonly solver?: string | Solver;
}

/**
 * Schedules a problem. A schedule is returned only once the verifier has passed it.
 * @throws InputError if the problem or an option is not well formed.
 */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Schedule> {
  const { solver = solvers[0] } = options;
  return runSolver(
    typeof solver === 'string' ? solverNamed(solver) : solver,
    parseProblem(problem),
    {
      ...options,
      constraints: parseConstraints(options.constraints ?? []),
    },
  );
}
