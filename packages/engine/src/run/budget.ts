export interface Limits {
  /** Counted steps. */
  readonly maxWork?: number;
  readonly ms?: number;
  readonly signal?: { readonly aborted: boolean };
}

/** The stopping rules of a search: counted work, wall time and an abort signal. */
export class Budget {
  work = 0;
  /** Time kept back for what must follow the search. */
  reservedMs = 0;
  readonly maxWork: number;
  readonly ms: number;
  private readonly startedAt = performance.now();

  constructor(private readonly limits: Limits) {
    this.maxWork = limits.maxWork ?? Infinity;
    this.ms = limits.ms ?? Infinity;
  }

  get elapsedMs(): number {
    return performance.now() - this.startedAt;
  }

  get msLeft(): number {
    return this.ms - this.reservedMs - this.elapsedMs;
  }

  /** How much is used, from 0 to 1. With a work limit the clock has no say, so runs repeat. */
  get progress(): number {
    const [used, limit] =
      this.maxWork < Infinity ? [this.work, this.maxWork] : [this.elapsedMs, this.ms];
    return used < limit ? used / limit : 1;
  }

  /** The rule that says stop, if any does. */
  get stoppedBy(): 'work limit' | 'interruption' | 'time limit' | undefined {
    if (this.work >= this.maxWork) return 'work limit';
    if (this.limits.signal?.aborted) return 'interruption';
    return this.ms < Infinity && this.msLeft <= 0 ? 'time limit' : undefined;
  }

  /** Counts the steps as done, and says whether more may follow. */
  spend(work: number): boolean {
    this.work += work;
    return this.stoppedBy === undefined;
  }
}
