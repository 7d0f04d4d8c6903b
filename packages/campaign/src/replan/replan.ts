import {
  defineSolver,
  fromPlacements,
  type Outcome,
  type Plan,
  type Run,
  runSolver,
  toPlacements,
} from '@lanebench/engine';
import { type Placement, type Problem, verify } from '@lanebench/model';
import { repair } from '@lanebench/repair';
import { Mender } from './mender.ts';

/** Keeps the items of `run.from` where they were, unless the change forces them. */
export const replan = defineSolver({
  name: 'replan',
  summary: 'Keeps the items of an earlier schedule where they were, unless a change forces them.',
  settings: {
    push: {
      default: true,
      help: 'a displaced item may push a few others, where that gives a shorter plan',
    },
  },
  honoursConstraints: true,
  defaultTimeLimit: 10,

  search(problem, run) {
    const { compiled, constraints, from, settings } = run;
    const earlier = fromPlacements(problem, compiled, from?.items ?? []);
    // A fixed item keeps its lanes too, unless that is what stands in the way.
    const mendWith = (modes?: Plan['mode']) => {
      const mender = new Mender({ problem: compiled, lay: (plan) => plan.reset(modes) });
      const mended = mender.mend(earlier, settings.push);
      run.spend(mender.plan.placed);
      return mended && toPlacements(problem, compiled, mended);
    };
    const items = mendWith(earlier.mode) ?? mendWith();
    if (!items) return repairFrom(from?.items, problem, run);
    if (constraints.length === 0) return run.offer(items);
    const { faults } = verify(problem, { items }, constraints);
    return faults.length === 0 ? run.offer(items) : repairFrom(items, problem, run);
  },
});

async function repairFrom(
  items: readonly Placement[] | undefined,
  problem: Problem,
  run: Omit<Run, 'settings'>,
): Promise<Outcome> {
  const { budget, constraints } = run;
  const repaired = await runSolver(repair, problem, {
    from: items && { items },
    constraints,
    signal: { get aborted() { return budget.stoppedBy === 'interruption'; } } as AbortSignal,
    timeLimit: budget.ms < Infinity ? Math.max(0, budget.msLeft) / 1000 : undefined,
    maxWork: budget.maxWork < Infinity ? Math.max(0, budget.maxWork - budget.work) : undefined,
  });
  run.spend(repaired.work);
  if (!repaired.items) return { unknown: `The earlier schedule could not be mended. ${repaired.reason}` };
  run.offer(repaired.items);
}
