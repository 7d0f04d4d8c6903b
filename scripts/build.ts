import { join } from 'node:path';
import { bundle, root } from './bundle.ts';
import { writeDeclarations } from './declarations.ts';

const dist = join(root, 'dist');

await bundle(dist);
if (process.argv.includes('--types')) writeDeclarations(join(dist, 'types'));
