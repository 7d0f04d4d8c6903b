import { findClusters } from '@lanebench/engine';
import type { Draft } from '../state/draft.ts';

/** Smaller clusters are repaired together, to spare the cost of turning from one to the next. */
const LEAST_PART_SIZE = 64;

function* userPairs({ users }: Draft): Generator<[number, number]> {
  for (const [item, partners] of users?.rules.partners.entries() ?? []) {
    for (const { other } of partners) if (other > item) yield [item, other];
  }
}

/** Sets of items that can be repaired apart, largest first, each in rising order. */
export function findParts(draft: Draft): number[][] {
  const clusters = findClusters(draft.problem, userPairs(draft));
  const parts: number[][] = [];
  for (const cluster of clusters.sort((a, b) => b.length - a.length)) {
    const last = parts.at(-1);
    if (last && last.length < LEAST_PART_SIZE) last.push(...cluster);
    else parts.push(cluster);
  }
  return parts.map((part) => part.sort((a, b) => a - b));
}
