// How close the metaheuristics come to the best known makespans of the public RCPSP instances.
// Usage: npm run benchmark -- baselines [SECONDS] [SOLVER]...
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { solve } from '@lanebench/api';
import { dataFolder, machine, publicInstance } from '../support/measure.ts';

const [seconds = '10', ...named] = process.argv.slice(2);
const solvers = named.length > 0 ? named : ['annealing', 'genetic', 'ant-colony'];

const [header, ...rows] = readFileSync(join(dataFolder(), 'reference.csv'), 'utf8')
  .split('\n')
  .map((line) => line.split(','));
const instances = rows
  .filter(([file]) => file.startsWith('rcpsp/'))
  .map((cells) => ({ file: cells[0], bestKnown: Number(cells[header.indexOf('best_known')]) }));

console.log(`${machine}; ${seconds} s a run, one thread, seed 1`);
for (const solver of solvers) {
  let gaps = 0;
  for (const { file, bestKnown } of instances) {
    const options = { solver, timeLimit: Number(seconds), threads: 1 };
    const { makespan = Infinity } = await solve(await publicInstance(file), options);
    gaps += makespan / bestKnown - 1;
    console.log(`  ${solver} on ${file}: ${makespan} (best known ${bestKnown})`);
  }
  const mean = ((100 * gaps) / instances.length).toFixed(2);
  console.log(`${solver}: ${mean}% above best known on average (target: 5% in 10 s)`);
}
