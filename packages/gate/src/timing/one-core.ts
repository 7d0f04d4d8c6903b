import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** Of the fields that follow a process's name in its `stat` file, counted from 0. */
const LAST_CORE_FIELD = 36;

function coresOf(pid: number | undefined) {
  try {
    const read = (file: string) => readFileSync(`/proc/${pid}/${file}`, 'utf8');
    const last = read('stat').split(') ').at(-1)?.split(' ')[LAST_CORE_FIELD];
    const allowed = /Cpus_allowed_list:\s*(\S+)/.exec(read('status'))?.[1];
    return last && allowed ? { last, allowed } : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Keeps the processes on one core during `work`, because the cores of a shared machine run at
 * different speeds. Off Linux, or without `taskset`, the intervals are merely wider.
 */
export async function onOneCore<Value>(
  pids: readonly (number | undefined)[],
  work: () => Promise<Value>,
) {
  const cores = coresOf(pids[0]);
  if (!cores) return work();
  const allow = (list: string) => {
    for (const pid of pids) spawnSync('taskset', ['-pc', list, String(pid)], { stdio: 'ignore' });
  };
  allow(cores.last);
  return work().finally(() => allow(cores.allowed));
}
