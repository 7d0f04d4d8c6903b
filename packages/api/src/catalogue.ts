import { auto } from '@lanebench/auto';
import { baselines } from '@lanebench/baselines';
import type { Solver } from '@lanebench/engine';
import { greedy } from '@lanebench/greedy';
import { didYouMean, InputError } from '@lanebench/model';
import { repair } from '@lanebench/repair';

/** Every built-in solver, the default first. */
export const solvers: readonly Solver[] = [auto, repair, greedy, ...baselines];

export const defaultSolver: Solver = auto;

export function solverNamed(name: string): Solver {
  const solver = solvers.find((each) => each.name === name);
  if (solver) return solver;
  const names = solvers.map((each) => each.name);
  const hint = didYouMean(name, names) || ` The solvers are ${names.join(', ')}.`;
  throw new InputError('option "solver"', `"${name}" is not a solver.${hint}`);
}
