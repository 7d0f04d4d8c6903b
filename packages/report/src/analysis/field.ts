import { groupBy } from '@lanebench/viewer';
import type { Entry, Instance } from './instances.ts';

/** Solvers, and instances on which every one of them ran. Only these can be compared. */
export interface Field {
  readonly solvers: readonly string[];
  readonly instances: readonly Instance[];
}

export interface Family extends Field {
  readonly name: string;
}

const NOT_RUN: Entry = { runs: [], solved: [], missed: 1, makespan: NaN, ms: NaN };

export function entryOn(instance: Instance, solver: string): Entry {
  return instance.entries.get(solver) ?? NOT_RUN;
}

/** Whether every run gave a schedule. */
export function solves(instance: Instance, solver: string): boolean {
  return entryOn(instance, solver).missed === 0;
}

export function solvedBy({ instances }: Field, solver: string): Instance[] {
  return instances.filter((instance) => solves(instance, solver));
}

export function fieldOf(candidates: readonly string[], all: readonly Instance[]): Field {
  const feasible = all.filter(({ isInfeasible }) => !isInfeasible);
  const solvers = candidates.filter((name) => feasible.some(({ entries }) => entries.has(name)));
  const instances = feasible.filter(({ entries }) => solvers.every((name) => entries.has(name)));
  return { solvers, instances };
}

export function familiesOf(solvers: readonly string[], all: readonly Instance[]): Family[] {
  return [...groupBy(all, ({ family }) => family)]
    .map(([name, instances]) => ({ name, ...fieldOf(solvers, instances) }))
    .filter(({ instances }) => instances.length > 0);
}

/**
 * The part of a field in which no run failed, so that means over it are fair. A solver that solved
 * under half as much as the best is left out, or it would leave the others nothing to compare.
 */
export function commonGround(field: Field): Field {
  const counts = field.solvers.map((solver) => solvedBy(field, solver).length);
  const needed = Math.max(1, ...counts) / 2;
  const solvers = field.solvers.filter((_, index) => counts[index] >= needed);
  const instances = field.instances.filter((one) => solvers.every((name) => solves(one, name)));
  return solvers.length > 0 && instances.length > 0
    ? { solvers, instances }
    : { solvers: [], instances: [] };
}
