import { type Compiled, copyPlan, emptyPlan, type Plan, type Random } from '@lanebench/engine';

/** What is known about one problem: its best valid plan, and its best bound. */
export class Standing {
  readonly plan: Plan;
  /** Infinity while there is no plan. */
  makespan = Infinity;
  /** Infinity once it is proven that there is no plan. */
  lowerBound = 0;

  constructor(itemCount: number) {
    this.plan = emptyPlan(itemCount);
  }

  get settled(): boolean {
    return this.makespan <= this.lowerBound;
  }

  offer(plan: Plan, makespan: number): void {
    if (makespan >= this.makespan) return;
    this.makespan = makespan;
    copyPlan(plan, this.plan);
  }

  raiseBound(bound: number): void {
    this.lowerBound = Math.max(this.lowerBound, bound);
  }
}

export interface Search {
  readonly problem: Compiled;
  /** Other methods and threads improve it too, while a method is paused. */
  readonly standing: Standing;
  readonly random: Random;
  /** Which of the threads this is. They differ in the weight that they give each method. */
  readonly thread: number;
  readonly clock: Clock;
}

export interface Clock {
  /** How much of the whole budget is used, from 0 to 1. */
  progress: number;
  /** About how much work this thread has left. */
  workLeft: number;
}

/**
 * A search that pauses every millisecond or so, and yields the work done since it last did.
 * One unit of work takes about as long as placing one item with the list decoder.
 */
export type Steps<Result = void> = Generator<number, Result, undefined>;

export type Method = (search: Search) => Steps;
