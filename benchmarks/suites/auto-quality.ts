// Tabulates result folders of `bench` on the public instances against their reference.csv.
import { readFileSync } from 'node:fs';
import { join, parse as parsePath } from 'node:path';
import { type Row, readResults } from '@lanebench/harness';
import { mean } from '@lanebench/statistics';
import { parse } from 'csv-parse/sync';
import { dataFolder } from '../support/measure.ts';

type Reference = Record<'file' | 'lower_bound' | 'best_known' | 'cpsat_10s', string>;

const references = parse<Reference>(readFileSync(join(dataFolder(), 'reference.csv')), {
  columns: true,
});
const { rows } = await readResults(process.argv.slice(2));

const instances = references.map(({ file, lower_bound, best_known, cpsat_10s }) => {
  const { dir: family, name } = parsePath(file);
  const runsOf = (solver: string) =>
    rows.filter((row) => row.instance === name && row.solver === solver);
  const peer = runsOf('cp-sat');
  // The harder mark to reach: CP-SAT's makespan in this run, or in the reference.
  const mark = Math.min(
    Number(cpsat_10s) || Infinity,
    ...peer.map(({ makespan }) => makespan ?? Infinity),
  );
  return {
    family,
    name,
    best: Number(best_known || lower_bound),
    auto: runsOf('auto'),
    peer,
    mark,
  };
});

const answers = (runs: Row[]) => runs.map(({ makespan, outcome }) => makespan ?? outcome).join(' ');
const msToReach = ({ improvements, outcome, ms }: Row, mark: number) =>
  outcome === 'infeasible'
    ? ms
    : (improvements.find(({ makespan }) => makespan <= mark)?.ms ?? Infinity);

console.table(
  instances.map(({ name, best, auto, peer, mark }) => ({
    name,
    best,
    auto: answers(auto),
    'cp-sat': answers(peer),
    'ms to reach cp-sat': auto.map((run) => Math.round(msToReach(run, mark))).join(' '),
  })),
);

const families = [...new Set(instances.map(({ family }) => family))].map((family) => {
  const feasible = instances.filter((each) => each.family === family && each.best > 0);
  const gap = (side: 'auto' | 'peer') => {
    const gaps = feasible.flatMap((each) =>
      each[side].map(({ makespan = Number.NaN }) => makespan / each.best - 1),
    );
    const found = gaps.filter(Number.isFinite);
    const missing = found.length < gaps.length ? `, ${gaps.length - found.length} unsolved` : '';
    return found.length > 0 ? `${(100 * mean(found)).toFixed(2)}%${missing}` : 'none';
  };
  return { family, files: feasible.length, auto: gap('auto'), 'cp-sat': gap('peer') };
});
console.table(families);

const isQuick = ({ auto, mark }: (typeof instances)[number]) =>
  auto.filter((run) => msToReach(run, mark) <= 1000).length > auto.length / 2;
console.log(
  `Most seeds reach CP-SAT's makespan within 1 s on ${instances.filter(isQuick).length} of ${instances.length} files.`,
);
