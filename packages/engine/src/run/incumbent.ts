import { makespanOf, type Placement, type Problem, verify } from '@lanebench/model';
import type { Compiled } from '../compile/compiled.ts';
import { copyPlan, type Plan, planMakespan, toPlacements } from '../plan.ts';
import type { Budget } from './budget.ts';
import { InvalidScheduleError } from './invalid-schedule-error.ts';
import type { RunOptions } from './options.ts';

/** A search runs this many times as long as one verification before the next is due. */
const SEARCH_PER_CHECK = 15;

/** The best schedule of a solve. Nothing leaves here unverified. */
export class Incumbent {
  makespan = Infinity;
  lowerBound = 0;
  private verified?: readonly Placement[];
  private reported = Infinity;
  private plan?: Plan;
  private planIsNew = false;
  private nextCheckMs = 0;

  constructor(
    private readonly solver: string,
    private readonly problem: Problem,
    private readonly compiled: Compiled,
    private readonly budget: Budget,
    private readonly options: RunOptions,
  ) {}

  offer(items: readonly Placement[]): void {
    if (makespanOf(items) > this.makespan) return;
    // A copy, because the solver may go on to change its own.
    this.accept(
      items.map(({ id, start, end, lanes = [] }) => ({ id, start, end, lanes: [...lanes] })),
    );
  }

  offerPlan(plan: Plan): void {
    const makespan = planMakespan(this.compiled, plan);
    if (makespan > this.makespan) return;
    this.makespan = makespan;
    this.plan = copyPlan(plan, this.plan);
    this.planIsNew = true;
    this.verifyIfDue();
  }

  verifyIfDue(): void {
    if (this.planIsNew && this.budget.elapsedMs >= this.nextCheckMs) this.best();
  }

  best(): readonly Placement[] | undefined {
    if (this.plan && this.planIsNew)
      this.accept(toPlacements(this.problem, this.compiled, this.plan));
    return this.verified;
  }

  private accept(items: readonly Placement[]): void {
    const { budget, lowerBound } = this;
    const before = budget.elapsedMs;
    const { faults, makespan } = verify(this.problem, { items }, this.options.constraints);
    if (faults.length > 0) throw new InvalidScheduleError(this.solver, faults);
    const ms = budget.elapsedMs;
    budget.reservedMs = ms - before;
    this.nextCheckMs = ms + SEARCH_PER_CHECK * (ms - before);
    this.verified = items;
    this.makespan = makespan;
    this.planIsNew = false;
    if (makespan >= this.reported) return;
    this.reported = makespan;
    this.options.onImprovement?.({ makespan, lowerBound, ms, work: budget.work, items });
  }
}
