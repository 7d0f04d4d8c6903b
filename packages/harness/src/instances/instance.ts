import type { Problem } from '@lanebench/model';
import { digest } from '../digest.ts';
import type { Bounds } from '../experiment/experiment.ts';

export interface Instance extends Bounds {
  readonly name: string;
  readonly family: string;
  readonly size: number;
  readonly hash: string;
  /** The problem as text, which is compact and which no solver can change. It has no name. */
  readonly json: string;
}

/** An instance whose name may yet clash with another's. */
export interface Candidate extends Omit<Instance, 'name'> {
  /** From the plainest to the most exact. */
  readonly names: readonly string[];
}

export function candidateOf(
  problem: Problem,
  family: string,
  names: readonly string[],
  { lowerBound, bestKnown }: Bounds = {},
): Candidate {
  const json = JSON.stringify({ ...problem, name: undefined });
  const hash = digest(json);
  return { names, family, size: problem.items.length, hash, json, lowerBound, bestKnown };
}

/** Gives each its plainest name that no other has. One that is listed twice counts once. */
export function nameInstances(candidates: readonly Candidate[]): Instance[] {
  const distinct = new Map(candidates.map((each) => [`${each.names[0]} ${each.hash}`, each]));
  const uses = new Map<string, number>();
  for (const { names } of distinct.values()) {
    for (const name of new Set(names)) uses.set(name, (uses.get(name) ?? 0) + 1);
  }
  return [...distinct].map(([exact, { names, ...rest }]) => ({
    ...rest,
    name: names.find((name) => uses.get(name) === 1) ?? exact,
  }));
}
