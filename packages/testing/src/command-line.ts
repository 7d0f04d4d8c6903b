import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const repositoryRoot = join(import.meta.dirname, '../../..');

/** The built command. `npm test` builds it first. */
export const lanebenchPath = join(repositoryRoot, 'dist/lanebench.js');

export function lanebench(args: readonly string[], cwd = repositoryRoot) {
  const options = { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [lanebenchPath, ...args], options);
  return { code: status, stdout, stderr };
}

/** A folder with these files, removed when the test ends. Objects are written as JSON. */
export function scratchFolder(files: Record<string, string | Uint8Array | object> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'lanebench-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}
