import { existsSync } from 'node:fs';
import { loadJson, loadSchedule } from '@lanebench/formats/node';
import {
  type ClaimedSchedule,
  InputError,
  locateIn,
  type Problem,
  parseProblem,
  parseWith,
  verify,
} from '@lanebench/model';
import { type Manifest, manifestSchema, pathIn } from './layout.ts';
import { readRows } from './read-rows.ts';
import type { Row } from './row.ts';

export interface Results {
  readonly folders: readonly string[];
  /** One for each experiment. Fewer rows than its `runs` mean that it is unfinished. */
  readonly experiments: readonly Manifest[];
  /** No run is here twice, and an instance's name stands for one problem. */
  readonly rows: readonly Row[];
}

export interface BestSchedule {
  readonly row: Row;
  readonly problem: Problem;
  readonly schedule: ClaimedSchedule;
}

async function readManifest(folder: string): Promise<Manifest[]> {
  const path = pathIn.manifest(folder);
  if (!existsSync(path)) return [];
  const data = await loadJson(path);
  return [parseWith(manifestSchema, data, locateIn(path, data))];
}

/** Where one name has several meanings, adds the meaning, so that no mean mixes them. */
function tellApart(rows: Row[], field: 'instance' | 'solver', meaning: (row: Row) => string) {
  const meanings = new Map<string, Set<string>>();
  for (const row of rows) {
    meanings.set(row[field], (meanings.get(row[field]) ?? new Set<string>()).add(meaning(row)));
  }
  return rows.map((row) =>
    meanings.get(row[field])?.size === 1
      ? row
      : { ...row, [field]: `${row[field]} (${meaning(row)})` },
  );
}

/** Reads result folders, such as the shards of one experiment, and merges them. */
export async function readResults(folders: readonly string[]): Promise<Results> {
  const rows = new Map<string, Row>();
  const experiments = new Map<string, Manifest>();
  const origins = new Map<string, string>();
  for (const folder of folders) {
    for (const row of await readRows(pathIn.rows(folder))) {
      if (!rows.has(row.key)) origins.set(row.key, folder);
      if (!rows.has(row.key)) rows.set(row.key, row);
    }
    for (const manifest of await readManifest(folder)) experiments.set(manifest.name, manifest);
  }
  const named = tellApart([...rows.values()], 'instance', (row) => row.instanceHash.slice(0, 6));
  return { folders, experiments: [...experiments.values()], rows: tellRerunsApart(named, origins) };
}

/** A solver that did the same run in two folders, with other code or budget, is two solvers. */
function tellRerunsApart(rows: Row[], origins: ReadonlyMap<string, string>): Row[] {
  const seen = new Set<string>();
  const rerun = new Set<string>();
  for (const { solver, instance, seed, simulation } of rows) {
    const run = JSON.stringify([solver, instance, seed, simulation?.scenario]);
    if (seen.has(run)) rerun.add(solver);
    seen.add(run);
  }
  return tellApart(rows, 'solver', (row) => (rerun.has(row.solver) && origins.get(row.key)) || '');
}

/**
 * The shortest stored schedule among these rows of one instance, verified once more. A folder
 * stores the best of each solver on each instance. Gives nothing if none of them is there.
 */
export async function readBestSchedule(
  folders: readonly string[],
  rows: readonly Row[],
): Promise<BestSchedule | undefined> {
  const solved = rows.filter(({ makespan }) => makespan !== undefined);
  for (const row of solved.sort((a, b) => Number(a.makespan) - Number(b.makespan))) {
    for (const folder of folders) {
      const problemPath = pathIn.problem(folder, row.instanceHash);
      const schedulePath = pathIn.schedule(folder, row.key);
      if (!existsSync(schedulePath) || !existsSync(problemPath)) continue;
      const problem = parseProblem(await loadJson(problemPath), problemPath);
      const schedule = await loadSchedule(schedulePath);
      const [fault] = verify(problem, schedule).faults;
      if (fault) throw new InputError(schedulePath, `this is no longer valid: ${fault.message}.`);
      return { row, problem, schedule };
    }
  }
  return undefined;
}
