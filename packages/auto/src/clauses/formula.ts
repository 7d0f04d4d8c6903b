/** The view of a Boolean that is always true. */
export const ALWAYS = 0;

/** When the Boolean view `condition` is true, `target >= source + weight`. */
export interface Edge {
  readonly source: number;
  readonly target: number;
  readonly weight: number;
  readonly condition: number;
}

export interface Task {
  readonly start: number;
  readonly length: number;
  readonly amount: number;
  /** The Boolean view that says whether the task takes place. */
  readonly present: number;
}

export interface Cumulative {
  readonly capacity: number;
  readonly tasks: readonly Task[];
}

/** `idle` plus the lengths of the tasks that take place is at most `makespan`. */
export interface Load {
  readonly makespan: number;
  readonly idle: number;
  readonly tasks: readonly Task[];
}

/** A scheduling problem as variables and constraints. Variables are named by their views. */
export class Formula {
  /** The lower bound of each view. */
  readonly bounds = [1, -1];
  readonly edges: Edge[] = [];
  /** Of each list of Boolean views, at least one is true. */
  readonly clauses: number[][] = [];
  readonly cumulatives: Cumulative[] = [];
  readonly loads: Load[] = [];

  variable(min: number, max: number): number {
    return this.bounds.push(min, -max) - 2;
  }

  boolean(): number {
    return this.variable(0, 1);
  }

  edge(source: number, weight: number, target: number, condition = ALWAYS): void {
    this.edges.push({ source, target, weight, condition });
  }
}
