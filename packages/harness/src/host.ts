import type { Solver } from '@lanebench/engine';

/** What the program that uses the harness hands it. */
export interface Host {
  /** The solvers that an experiment may name. */
  readonly solvers: readonly Solver[];
  /** The path of a program that calls `serveJob` with the same solvers. */
  readonly runner: string;
  readonly version: string;
  /** A digest of the built code. Results of other code are not reused. */
  readonly code: string;
}
