import { type Compiled, emptyPlan, IndexHeap, type Plan } from '@lanebench/engine';
import { type Method, type Search, Standing, type Steps } from '../method.ts';
import { restrict } from './restrict.ts';

interface Active {
  readonly search: Search;
  readonly steps: Steps;
}

function endOf({ modeLength }: Compiled, plan: Plan, members: readonly number[]): number {
  return members.reduce(
    (end, item) => Math.max(end, plan.start[item] + modeLength[plan.mode[item]]),
    0,
  );
}

/** Searches independent clusters apart, and always the one that ends last. */
export function* clusterSearch(
  search: Search,
  clusters: readonly number[][],
  method: Method,
): Steps {
  const { problem, standing } = search;
  const plan = emptyPlan(problem.itemCount);
  const active = new Map<number, Active>();
  /** Keys are ends, negated. */
  const latest = new IndexHeap(new Float64Array(clusters.length).fill(-Infinity));
  for (const cluster of clusters.keys()) latest.update(cluster);
  const setEnd = (cluster: number, end: number) => {
    latest.keys[cluster] = -end;
    latest.update(cluster);
  };

  for (let adopted = Infinity; ; ) {
    if (standing.makespan < adopted) {
      clusters.forEach((members, cluster) => {
        const end = endOf(problem, standing.plan, members);
        if (end >= -latest.keys[cluster]) return;
        setEnd(cluster, end);
        for (const item of members) {
          plan.start[item] = standing.plan.start[item];
          plan.mode[item] = standing.plan.mode[item];
        }
      });
    }
    const cluster = latest.peek();
    const members = clusters[cluster];
    let part = active.get(cluster);
    if (!part) {
      const own = {
        ...search,
        problem: restrict(problem, members),
        standing: new Standing(members.length),
      };
      part = { search: own, steps: method(own) };
      active.set(cluster, part);
      yield 20 * members.length;
    }

    const own = part.search.standing;
    const { modeFrom } = part.search.problem;
    const end = -latest.keys[cluster];
    if (end < own.makespan) {
      const start = Float64Array.from(members, (item) => plan.start[item]);
      const mode = Int32Array.from(
        members,
        (item, k) => plan.mode[item] - problem.modeFrom[item] + modeFrom[k],
      );
      own.offer({ start, mode }, end);
    }
    const step = own.settled ? undefined : part.steps.next();
    standing.raiseBound(own.lowerBound);
    if (own.makespan < end) {
      members.forEach((item, k) => {
        plan.start[item] = own.plan.start[k];
        plan.mode[item] = own.plan.mode[k] - modeFrom[k] + problem.modeFrom[item];
      });
      setEnd(cluster, own.makespan);
      standing.offer(plan, -latest.keys[latest.peek()]);
    }
    adopted = standing.makespan;
    yield step?.value ?? 1;
  }
}
