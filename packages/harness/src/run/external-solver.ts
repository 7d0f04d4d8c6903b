import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InvalidScheduleError, type Outcome, type Run, type Solver } from '@lanebench/engine';
import { loadSchedule } from '@lanebench/formats/node';
import { type ClaimedSchedule, InputError, type Problem, verify } from '@lanebench/model';
import type { CommandAddress, Terms } from './job.ts';
import { howItEnded, listenTo } from './last-words.ts';

/** As for `lanebench solve`: a schedule, a proof that there is none, and none found. */
const ANSWERED = [0, 3, 4];

/** Fills in the slots in one pass, so that a value is never itself read as a slot. */
function fillIn(command: readonly string[], values: Record<string, unknown>): string[] {
  return command.map((argument) =>
    argument.replace(/\{([\w-]+)\}/g, (slot, key) =>
      Object.hasOwn(values, key) ? String(values[key] ?? '') : slot,
    ),
  );
}

async function runCommand([program, ...args]: string[], cwd: string, schedule: string) {
  const child = spawn(program, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  const lastWords = listenTo(child);
  const [code, signal] = await once(child, 'close').catch((error) => {
    throw new Error(`"${program}" cannot be started (${error.code}). Is it installed?`);
  });
  if (ANSWERED.includes(code) && existsSync(schedule)) return;
  throw new Error(`"${program}" gave no answer, and ${howItEnded(code, signal, lastWords())}`);
}

async function readAnswer(name: string, path: string): Promise<ClaimedSchedule> {
  try {
    return await loadSchedule(path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = error.message.replace(path, 'its schedule file');
    throw new InvalidScheduleError(name, [{ rule: 'format', items: [], times: [], message }]);
  }
}

function passOn(name: string, answer: ClaimedSchedule, problem: Problem, run: Run): Outcome {
  const { status, items, lowerBound = 0, reason = `${name} gave no reason.` } = answer;
  run.raiseBound(lowerBound);
  if (items?.length) {
    const { faults, makespan } = verify(problem, answer);
    if (faults.length > 0) throw new InvalidScheduleError(name, faults);
    run.offer(items);
    if (status === 'optimal') run.raiseBound(makespan);
  }
  return status === 'infeasible' ? { infeasible: reason } : { unknown: reason };
}

/** A solver that is any command which reads a problem file and writes a schedule file. */
export function externalSolver(address: CommandAddress, terms: Terms, scratch: string): Solver {
  const { name, command, folder } = address;
  const { settings, seed, threads, timeLimit, maxWork } = terms;
  const files = {
    problem: join(scratch, 'problem.json'),
    schedule: join(scratch, 'schedule.json'),
  };
  const line = fillIn(command, { ...settings, seed, threads, timeLimit, maxWork, ...files });
  return {
    name,
    async search(problem, run) {
      await writeFile(files.problem, JSON.stringify(problem));
      await runCommand(line, folder, files.schedule);
      return passOn(name, await readAnswer(name, files.schedule), problem, run);
    },
  };
}
