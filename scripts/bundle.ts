import { existsSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { browserScripts } from './browser-script.ts';

export const root = join(import.meta.dirname, '..');

function entriesIn(folder: string, prefix = ''): Record<string, string> {
  const files = existsSync(join(root, folder)) ? readdirSync(join(root, folder)) : [];
  return Object.fromEntries(
    files.map((file) => [prefix + basename(file, '.ts'), join(folder, file)]),
  );
}

/**
 * Bundles the workspace into `outdir`. Shared chunks land beside the programs, so that code finds
 * a program to start with `new URL('./NAME.js', import.meta.url)`.
 */
export async function bundle(outdir: string, extra: Record<string, string> = {}): Promise<void> {
  rmSync(outdir, { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: {
      index: 'packages/api/src/index.ts',
      node: 'packages/api/src/node.ts',
      thread: 'packages/api/src/threads/thread.ts',
      ...entriesIn('packages/api/src/entries', 'entries/'),
      ...entriesIn('packages/cli/src/programs'),
      ...extra,
    },
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    plugins: [browserScripts],
    logLevel: 'warning',
  });
}
