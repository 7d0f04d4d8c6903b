import type { Problem } from '@lanebench/model';
import type { Owners } from './compiled.ts';

export function compileOwners({ lanes = [], resources = [] }: Problem): Owners {
  const owners = [...lanes, ...resources];
  const capacity = new Float64Array(owners.length).fill(1);
  resources.forEach((resource, index) => {
    capacity[lanes.length + index] = resource.capacity ?? 1;
  });

  const closureFrom = new Int32Array(owners.length + 1);
  const starts: number[] = [];
  const ends: number[] = [];
  owners.forEach(({ unavailable }, owner) => {
    for (const [from, to] of unavailable?.toSorted((a, b) => a[0] - b[0]) ?? []) {
      const last = ends.length - 1;
      if (last >= closureFrom[owner] && from <= ends[last]) {
        ends[last] = Math.max(ends[last], to);
      } else {
        starts.push(from);
        ends.push(to);
      }
    }
    closureFrom[owner + 1] = ends.length;
  });
  return {
    laneCount: lanes.length,
    ownerCount: owners.length,
    capacity,
    closureFrom,
    closureStart: new Float64Array(starts),
    closureEnd: new Float64Array(ends),
  };
}
