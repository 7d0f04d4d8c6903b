import { digest } from '@lanebench/harness';
import { type Case, identityOf } from '../cases.ts';
import { groupBy } from '../group-by.ts';
import type { NamedJob } from './protocol.ts';

/** All the runs of one solver, which are timed as one. */
export interface Workload {
  readonly solver: string;
  readonly jobs: readonly NamedJob[];
  /** A digest of its runs and of all that are timed before them. */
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
  let input = '';
  return [...groupBy(cases, ({ solver }) => solver)].map(([solver, own]) => {
    const jobs = own.map(jobOf);
    const inputs = own.map((each) => identityOf(each) + each.input);
    input = digest(input + inputs.join()).slice(0, 8);
    return {
      solver,
      jobs,
      input,
      isExternal: jobs.some(({ address }) => 'command' in address),
      isThreaded: jobs.some(({ terms }) => terms.threads > 1),
    };
  });
}
