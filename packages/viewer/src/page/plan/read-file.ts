import { readProblem, readSchedule } from '@lanebench/formats';
import { InputError, type Problem } from '@lanebench/model';
import type { NamedSchedule } from '../../page-data.ts';

export interface NamedProblem {
  readonly name: string;
  readonly problem: Problem;
}

/** A schedule has starts where a problem has durations. */
function looksLikeSchedule(text: string): boolean {
  try {
    const { status, solver, items } = JSON.parse(text);
    return (status ?? solver ?? items?.[0]?.start) !== undefined;
  } catch {
    const [header] = text.split('\n', 1);
    return /\bstart\b/i.test(header) && !/duration/i.test(header);
  }
}

/** A problem or a schedule, in any format. */
export async function readFile(
  file: File,
  onWarning: (message: string) => void,
): Promise<NamedProblem | NamedSchedule> {
  const { name } = file;
  const bytes = new Uint8Array(await file.arrayBuffer());
  return looksLikeSchedule(new TextDecoder().decode(bytes))
    ? { name, schedule: await readSchedule(bytes, { source: name }) }
    : { name, problem: await readProblem(bytes, { source: name, onWarning }) };
}

/** Refuses a schedule that there would be nothing to see of. Lesser flaws are the verifier's. */
export function checkBelongs({ name, schedule }: NamedSchedule, problem: Problem): void {
  if (!schedule.items) throw new InputError(name, `it has no items. ${schedule.reason ?? ''}`);
  const ids = new Set(problem.items.map(({ id }) => id));
  if (ids.size === 0 || schedule.items.some(({ id }) => ids.has(id))) return;
  throw new InputError(name, 'none of its items is in this problem. Open its problem with it.');
}
