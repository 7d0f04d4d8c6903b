import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { killGroup } from '@lanebench/harness';
import { InputError } from '@lanebench/model';

const KEPT_OUTPUT = 2000;

export function defaultBuild(folder: string): string {
  return existsSync(join(folder, 'package.json')) ? 'npm run build --if-present' : '';
}

/** A git hook's variables would lead the build's own git commands to the user's repository. */
function ownEnvironment(): NodeJS.ProcessEnv {
  const entries = Object.entries(process.env);
  return Object.fromEntries(
    entries.filter(([key]) => !/^GIT_(DIR|WORK_TREE|INDEX_FILE)$/.test(key)),
  );
}

/** Runs the user's command line as it was written: nothing is put into it. */
export async function build(command: string, cwd: string, name: string, signal: AbortSignal) {
  const child = spawn(command, {
    cwd,
    env: ownEnvironment(),
    shell: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: process.platform !== 'win32',
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output = (output + text).slice(-KEPT_OUTPUT);
    });
  }
  const [code] = await once(child, 'close', { signal }).finally(() => killGroup(child));
  if (code === 0) return;
  const detail = `\`${command}\` failed there. Say how to build it with --build.\n${output}`;
  throw new InputError(`revision ${name}`, detail.trim());
}
