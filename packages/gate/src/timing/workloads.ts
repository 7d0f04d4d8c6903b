import { digest } from '../borrowed.ts';
import { type Case, identityOf } from '../cases.ts';
import { groupBy } from '../group-by.ts';
import type { NamedJob } from './protocol.ts';

/** All the runs of one solver, which are timed as one. */
export interface Workload {
  readonly solver: string;
  readonly jobs: readonly NamedJob[];
  /** A digest of the runs. */
  readonly input: string;
  /** It is a program of its own, whose CPU time the stopwatch cannot see. */
  readonly isExternal: boolean;
  readonly isThreaded: boolean;
}

function jobOf({ run: { contender, terms, instance } }: Case): NamedJob {
  const { name, address, constraints } = contender;
  return { name, address, constraints: constraints?.module, terms, json: instance.json };
}

export function workloadsOf(cases: readonly Case[]): Workload[] {
  return [...groupBy(cases, ({ solver }) => solver)].map(([solver, own]) => {
    const jobs = own.map(jobOf);
    const inputs = own.map((each) => identityOf(each) + each.input).sort();
    return {
      solver,
      jobs,
      input: digest(inputs.join()).slice(0, 8),
      isExternal: jobs.some(({ address }) => 'command' in address),
      isThreaded: jobs.some(({ terms }) => terms.threads > 1),
    };
  });
}
