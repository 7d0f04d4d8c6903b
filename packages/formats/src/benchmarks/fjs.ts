import type { Problem } from '@lanebench/model';
import { checkLimit } from '../limits.ts';
import type { Context } from '../options.ts';
import { quote } from '../text/places.ts';
import { belowTitle, type Line, Numbers, numbered } from './numbers.ts';
import { jobShop, MachineNumbers, type Option, readShopSize } from './shop.ts';

function readOperation(numbers: Numbers, job: number, machines: MachineNumbers): Option[] {
  const count = numbers.whole(`the number of machines for an operation of job ${job}`, 1);
  const options = numbered(count, () => ({
    machine: machines.read(numbers, job),
    time: numbers.whole(`a time of job ${job}`),
  }));
  if (new Set(options.map(({ machine }) => machine)).size < count) {
    numbers.refuse(`an operation of job ${job} names a machine twice.`);
  }
  return options;
}

/** Brandimarte's layout of a flexible job shop. */
export function readFlexibleJobShop(lines: readonly Line[], context: Context): Problem {
  const numbers = new Numbers(belowTitle(lines), context);
  const size = readShopSize(numbers);
  if (numbers.isWithinLine) {
    const mean = numbers.word('');
    if (!/^\d+(?:[.,]\d*)?$/.test(mean)) {
      numbers.refuse(`expected the mean number of machines, but found ${quote(mean)}.`);
    }
  }
  numbers.endLine('the numbers of jobs, machines and machines per operation');

  const machines = new MachineNumbers(size.machines, 1);
  let items = 0;
  const jobs = numbered(size.jobs, (job) => {
    const count = numbers.whole(`the number of operations of job ${job}`);
    items += count;
    checkLimit('items', items, numbers.place);
    const operations = numbered(count, () => readOperation(numbers, job, machines));
    numbers.endLine(`the ${count} operations of job ${job}`);
    return operations;
  });
  numbers.end(`job ${size.jobs}`);
  return jobShop(jobs, machines);
}
