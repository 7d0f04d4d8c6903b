import type { ChildProcess } from 'node:child_process';

/** Ends a detached process and whatever it started. */
export function killGroup(child: ChildProcess): void {
  try {
    process.kill(-Number(child.pid), 'SIGKILL');
  } catch {
    child.kill('SIGKILL');
  }
}
