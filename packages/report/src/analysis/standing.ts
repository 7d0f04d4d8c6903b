import { sum } from '../lists.ts';
import { type Estimate, estimateGeometricMean, estimateMean } from './estimate.ts';
import { entryOn, type Field, solves } from './field.ts';
import { gapOf, type Instance } from './instances.ts';
import { RUNTIME } from './measure.ts';

/** How many runs a solver made on these instances, and how many of them gave a schedule. */
export function tally(instances: readonly Instance[], solver: string) {
  const entries = instances.map((instance) => entryOn(instance, solver));
  return {
    runs: sum(entries.map(({ runs }) => runs.length)),
    solved: sum(entries.map(({ solved }) => solved.length)),
  };
}

export function gapsOf(instances: readonly Instance[], solver: string): number[] {
  return instances.map((instance) => gapOf(instance, entryOn(instance, solver).makespan));
}

export function runtimesOf(instances: readonly Instance[], solver: string): number[] {
  return instances.map((instance) => RUNTIME.of(entryOn(instance, solver)));
}

function solvesAll({ solvers, instances }: Field, solver: string): boolean {
  return solvers.includes(solver) && instances.every((instance) => solves(instance, solver));
}

/** Gives nothing if a run failed: a mean of the rest would reward failing on hard instances. */
export function meanGap(field: Field, solver: string): Estimate | undefined {
  return solvesAll(field, solver) ? estimateMean(gapsOf(field.instances, solver)) : undefined;
}

/** The geometric mean, on the terms of `meanGap`. */
export function meanRuntime(field: Field, solver: string): Estimate | undefined {
  if (!solvesAll(field, solver)) return undefined;
  return estimateGeometricMean(runtimesOf(field.instances, solver));
}
