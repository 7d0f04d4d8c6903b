import { subProblem } from '@lanebench/engine';
import {
  choicesOf,
  horizonOf,
  lengthOf,
  type Placement,
  type Problem,
  verify,
} from '@lanebench/model';

/**
 * The least makespan, or Infinity, by trying every whole start with nothing but the verifier.
 * It suits about four short items.
 */
export function bruteForce(problem: Problem): number {
  const indices = problem.items.map((_, index) => index);
  const prefixes = indices.map((last) => subProblem(problem, indices.slice(0, last + 1)));
  let limit = horizonOf(problem);
  let best = Infinity;

  const extend = (placed: readonly Placement[], makespan: number) => {
    if (placed.length === indices.length) {
      best = makespan;
      limit = makespan - 1;
      return;
    }
    const item = problem.items[placed.length];
    for (const choice of choicesOf(item)) {
      const length = lengthOf(item, choice);
      for (let start = 0; Math.max(makespan, start + length) <= limit; start++) {
        const end = start + length;
        const items = [...placed, { id: item.id, start, end, lanes: Object.keys(choice) }];
        if (verify(prefixes[placed.length], { items }).valid)
          extend(items, Math.max(makespan, end));
      }
    }
  };
  extend([], 0);
  return best;
}
