import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { solvers } from '@lanebench/api/internal';
import { digestFiles, type Host } from '@lanebench/harness';
import manifest from '../../../../../package.json' with { type: 'json' };

/** This build of Lanebench, as the harness needs to know it. */
export async function thisHost(): Promise<Host> {
  const built = import.meta.dirname;
  const scripts = (await readdir(built)).filter((name) => name.endsWith('.js'));
  return {
    solvers,
    runner: join(built, 'runner.js'),
    version: manifest.version,
    code: await digestFiles(scripts.map((name) => join(built, name))),
  };
}
