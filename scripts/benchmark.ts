// Benchmarks run bundled, as the product does: tsx's own transform slows hot loops.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { bundle, root } from './bundle.ts';

const folder = join(root, 'benchmarks/suites');
const suites = readdirSync(folder).map((file) => basename(file, '.ts'));
const [suite, ...rest] = process.argv.slice(2);

if (!suites.includes(suite)) {
  console.error(`Usage: npm run benchmark -- SUITE, where SUITE is one of: ${suites.join(', ')}`);
  process.exit(2);
}

const outdir = join(root, '.cache/benchmarks', suite);
await bundle(outdir, { suite: join(folder, `${suite}.ts`) });
const { status } = spawnSync(process.execPath, [join(outdir, 'suite.js'), ...rest], {
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
