import { readFileSync } from 'node:fs';

/** Work that waits for a core for this share of its time, and this long, has shared one. */
const [SHARED_FROM, SHARED_FROM_MS] = [0.25, 50];

/** Empty where there is no such file: off Linux, or once the process has ended. */
function readProc(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

function memoryMb(pid: number, field: 'VmRSS' | 'VmHWM'): number {
  return Number(readProc(pid, 'status').match(`${field}:\\s*(\\d+)`)?.[1] ?? 0) / 1024;
}

/** What a process and all that it started hold now, or 0 where the system does not say. */
export function familyMemoryMb(pid: number): number {
  const children = readProc(pid, `task/${pid}/children`).match(/\d+/g) ?? [];
  return [...children].reduce((sum, child) => sum + familyMemoryMb(+child), memoryMb(pid, 'VmRSS'));
}

export function ownPeakMemoryMb(): number {
  // On Linux, maxRSS starts from what the parent held.
  return memoryMb(process.pid, 'VmHWM') || process.resourceUsage().maxRSS / 1024;
}

/** How long this process's main thread has been ready to run, but without a core. */
function waitedForCoreMs(): number {
  return Number(readProc(process.pid, 'schedstat').split(' ')[1] ?? 0) / 1e6;
}

/** Gives a function that says whether this process has had to share its core since now. */
export function watchCore(): () => boolean {
  const [startedAt, waitedBefore] = [performance.now(), waitedForCoreMs()];
  return () =>
    waitedForCoreMs() - waitedBefore >
    Math.max(SHARED_FROM * (performance.now() - startedAt), SHARED_FROM_MS);
}
