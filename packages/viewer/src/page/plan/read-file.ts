import { readProblem } from '@lanebench/formats';
import { InputError, type Problem, parseSchedule } from '@lanebench/model';
import type { NamedSchedule } from '../../page-data.ts';

export interface NamedProblem {
  readonly name: string;
  readonly problem: Problem;
}

function jsonOrNothing(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    // The reader of problems says what is wrong with it, and where.
    return undefined;
  }
}

function looksLikeSchedule(data: unknown): boolean {
  const { status, solver, items } = Object(data);
  return (status ?? solver ?? items?.[0]?.start) !== undefined;
}

/** A schedule in JSON, or a problem in any format. */
export async function readFile(
  file: File,
  onWarning: (message: string) => void,
): Promise<NamedProblem | NamedSchedule> {
  const { name } = file;
  const bytes = new Uint8Array(await file.arrayBuffer());
  const data = jsonOrNothing(bytes);
  if (looksLikeSchedule(data)) return { name, schedule: parseSchedule(data, name) };
  return { name, problem: await readProblem(bytes, { source: name, onWarning }) };
}

/** Refuses a schedule that there would be nothing to see of. Lesser flaws are the verifier's. */
export function checkBelongs({ name, schedule }: NamedSchedule, problem: Problem): void {
  if (!schedule.items) throw new InputError(name, `it has no items. ${schedule.reason ?? ''}`);
  const ids = new Set(problem.items.map(({ id }) => id));
  if (ids.size === 0 || schedule.items.some(({ id }) => ids.has(id))) return;
  throw new InputError(name, 'none of its items is in this problem. Open its problem with it.');
}
