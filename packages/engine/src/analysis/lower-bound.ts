import type { Compiled } from '../compile/compiled.ts';
import { certainDemands, type Demands } from './demands.ts';

/** No schedule is shorter: the best of the critical path and the load on lanes and resources. */
export function lowerBound(problem: Compiled): number {
  let bound = Math.max(criticalPath(problem), pooledLaneBound(problem));
  for (const load of loadBounds(problem)) bound = Math.max(bound, load);
  return bound;
}

export function criticalPath({ itemCount, head, minLength, tail }: Compiled): number {
  let longest = 0;
  for (let item = 0; item < itemCount; item++) {
    longest = Math.max(longest, head[item] + minLength[item] + tail[item]);
  }
  return longest;
}

/** For each owner: the wait for its first item, its load, and what must follow its last item. */
export function loadBounds(problem: Compiled, demands: Demands = certainDemands(problem)) {
  const { head, tail, capacity } = problem;
  return capacity.map((room, owner) => {
    let first = Infinity;
    let rest = Infinity;
    let energy = 0;
    for (let k = demands.from[owner]; k < demands.from[owner + 1]; k++) {
      first = Math.min(first, head[demands.item[k]]);
      rest = Math.min(rest, tail[demands.item[k]]);
      energy += demands.length[k] * demands.amount[k];
    }
    return energy === 0 ? 0 : endOfWork(problem, owner, first, timeFor(energy, room)) + rest;
  });
}

/** The least whole time in which `capacity` delivers `energy`. */
export function timeFor(energy: number, capacity: number): number {
  // Past the safe range a sum may have been rounded up, and a bound must not be.
  return Number.isSafeInteger(energy)
    ? Math.ceil(energy / capacity)
    : Math.floor((energy / capacity) * (1 - 1e-9));
}

/** When an owner has been open for `length`, counting from `start`. */
export function endOfWork(problem: Compiled, owner: number, start: number, length: number): number {
  const { closureFrom, closureStart, closureEnd } = problem;
  let end = start + length;
  for (let k = closureFrom[owner]; k < closureFrom[owner + 1] && closureStart[k] < end; k++) {
    end += Math.max(0, closureEnd[k] - Math.max(start, closureStart[k]));
  }
  return end;
}

/** Where items choose their lanes, no single lane is sure of its load, but all together are. */
export function pooledLaneBound(problem: Compiled): number {
  const { itemCount, modeFrom, holdFrom, resourceHoldFrom, holdOwner, holdLength } = problem;
  if (modeFrom[itemCount] === itemCount) return 0;
  const lanes = new Set<number>();
  let energy = 0;
  for (let item = 0; item < itemCount; item++) {
    let least = Infinity;
    for (let mode = modeFrom[item]; mode < modeFrom[item + 1]; mode++) {
      let sum = 0;
      for (let hold = holdFrom[mode]; hold < resourceHoldFrom[mode]; hold++) {
        lanes.add(holdOwner[hold]);
        sum += holdLength[hold];
      }
      least = Math.min(least, sum);
    }
    energy += least;
  }
  return lanes.size === 0 ? 0 : timeFor(energy, lanes.size);
}
