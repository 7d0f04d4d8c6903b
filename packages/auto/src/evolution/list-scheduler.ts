import { type Compiled, Decoder, Justifier, type Plan } from '@lanebench/engine';

/** Turns an order of items into a plan, packed forwards, backwards and forwards again. */
export interface ListScheduler {
  readonly plan: Plan;
  /** By how much the plan misses deadlines and maximum lags. It is valid at 0. */
  readonly excess: number;
  /** Returns the makespan, and leaves in `order` the order of the plan. */
  schedule(order: Int32Array): number;
}

export class GeneralScheduler implements ListScheduler {
  readonly plan: Decoder;
  private readonly justifier: Justifier;

  constructor(problem: Compiled) {
    this.plan = new Decoder(problem);
    this.justifier = new Justifier(this.plan);
  }

  get excess(): number {
    return this.plan.excess;
  }

  schedule(order: Int32Array): number {
    this.plan.decode(order);
    return this.justifier.justify(order);
  }
}
