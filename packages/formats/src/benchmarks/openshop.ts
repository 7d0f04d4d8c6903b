import type { Problem } from '@lanebench/model';
import { checkLimit } from '../limits.ts';
import type { Context } from '../options.ts';
import { belowTitle, type Line, Numbers, numbered } from './numbers.ts';
import { MachineNumbers, openShop, readShopSize } from './shop.ts';
import { hasMatrices, readMatrices } from './taillard-layout.ts';

/** A matrix of times, with a row for each job and a column for each machine, or Taillard's layout. */
export function readOpenShop(lines: readonly Line[], context: Context): Problem {
  if (hasMatrices(lines)) return openShop(...readMatrices(lines, context));
  const numbers = new Numbers(belowTitle(lines), context);
  const size = readShopSize(numbers);
  numbers.endLine('the numbers of jobs and machines');
  checkLimit('items', size.jobs * size.machines, numbers.place);
  const jobs = numbered(size.jobs, (job) => {
    const operations = numbered(size.machines, (machine) => [
      { machine, time: numbers.whole(`the time of job ${job} on machine ${machine}`) },
    ]);
    numbers.endLine(`the ${size.machines} times of job ${job}`);
    return operations;
  });
  numbers.end(`job ${size.jobs}`);
  return openShop(jobs, new MachineNumbers(size.machines, 1));
}
