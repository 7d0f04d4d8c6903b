import { solverNamed, solvers } from '@lanebench/api/internal';
import { runSolver } from '@lanebench/engine';
import { loadProblem, loadSchedule, saveFile } from '@lanebench/formats/node';
import { EXIT } from '../../exit-codes.ts';
import type { ProblemFlags, SolverFlags } from '../../flags.ts';
import { runOptionsOf } from '../../solve-options.ts';

interface SolveFlags extends ProblemFlags, SolverFlags {
  readonly from?: string;
  readonly out?: string;
  readonly json?: boolean;
}

export async function solveCommand(file: string, flags: SolveFlags): Promise<void> {
  const solver = solverNamed(flags.solver ?? solvers[0].name);
  const problem = await loadProblem(file, flags);
  const from = flags.from === undefined ? undefined : await loadSchedule(flags.from);
  const schedule = await runSolver(solver, problem, { ...(await runOptionsOf(flags)), from });

  const { status, makespan, lowerBound, solveMs, reason } = schedule;
  if (flags.json) console.log(JSON.stringify(schedule));
  else
    console.log(
      `${status}: ${reason ?? `makespan ${makespan}, bound ${lowerBound}`} (${solveMs} ms)`,
    );
  if (flags.out) await saveFile(flags.out, JSON.stringify(schedule));
  if (!schedule.items) process.exitCode = EXIT[schedule.status];
}
