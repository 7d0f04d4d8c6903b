import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { root } from './bundle.ts';

/** Writes the library's declarations, with workspace imports turned into relative ones. */
export function writeDeclarations(outdir: string): void {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const project = join(root, 'packages/api/tsconfig.types.json');
  execFileSync(process.execPath, [tsc, '-p', project, '--outDir', outdir], { stdio: 'inherit' });

  const names = readdirSync(outdir, { recursive: true, encoding: 'utf8' });
  for (const file of names.filter((name) => name.endsWith('.d.ts'))) {
    const path = join(outdir, file);
    const toTop = relative(dirname(path), outdir).replaceAll('\\', '/');
    const text = readFileSync(path, 'utf8').replace(
      /(['"])@lanebench\/([\w-]+)(?:\/([\w-]+))?\1/g,
      (_match, _quote, name, entry = 'index') => `'${toTop}/${name}/src/${entry}.js'`,
    );
    writeFileSync(path, text);
  }
}
