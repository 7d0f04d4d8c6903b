import { InputError, type Problem } from '@lanebench/model';
import { checkLimit } from '../limits.ts';
import type { Context } from '../options.ts';
import { belowTitle, type Line, Numbers, numbered } from './numbers.ts';
import { type Job, jobShop, MachineNumbers, readShopSize, type ShopSize } from './shop.ts';
import { hasMatrices, readMatrices } from './taillard-layout.ts';

const END_MARK = '-1 -1';

const isMarked = (line: Line) => line.words.slice(-2).join(' ') === END_MARK;

function readJob(numbers: Numbers, job: number, steps: number, machines: MachineNumbers): Job {
  return numbered(steps, () => [
    { machine: machines.read(numbers, job), time: numbers.whole(`a time of job ${job}`) },
  ]);
}

function readRow(row: Line, job: number, machines: MachineNumbers, context: Context): Job {
  const numbers: Numbers = new Numbers([row], context);
  const count = row.words.length - (isMarked(row) ? 2 : 0);
  if (row.text === '-1') return [];
  if (count % 2 === 0) return readJob(numbers, job, count / 2, machines);
  numbers.refuse(
    `job ${job} has ${count} numbers, which are not pairs of machine and time. Is it cut short?`,
  );
}

/** Blank lines between jobs stand for jobs with no operations, if that makes the count come out. */
function withEmptyJobs(rows: readonly Line[], size: ShopSize, context: Context): readonly Line[] {
  const isAfterGap = (row: Line, index: number) => index > 0 && row.followsBlank;
  const gaps = rows.filter(isAfterGap).length;
  const isDoubleSpaced = gaps > 1 && gaps === rows.length - 1;
  if (isDoubleSpaced || rows.length + gaps !== size.jobs) return rows;
  return rows.flatMap((row, index) => {
    if (!isAfterGap(row, index)) return [row];
    const place = `${context.source}, line ${row.number - 1}`;
    context.warn(place, 'this blank line is read as a job with no operations.');
    return [{ ...row, text: END_MARK, words: END_MARK.split(' ') }, row];
  });
}

/** Jobs may differ in length, but a last one that alone is short has more likely lost its end. */
function checkLastJob(rows: readonly Line[], size: ShopSize, context: Context): void {
  const last = rows[rows.length - 1];
  const usual = rows[0]?.words.length;
  if (!last || last.words.length >= usual || isMarked(last) || last.text === '-1') return;
  if (rows.some((row) => row !== last && row.words.length !== usual)) return;
  const place = `${context.source}, line ${last.number}`;
  const detail =
    `the last job has ${last.words.length / 2} operations, and every other has ${usual / 2}. ` +
    `Is the file cut short? If not, end the line with ${END_MARK}.`;
  if (rows.length > 2 && usual === 2 * size.machines) throw new InputError(place, detail);
  context.warn(place, detail);
}

/** The OR-Library layout, a line of machine and time pairs for each job, or Taillard's. */
export function readJobShop(lines: readonly Line[], context: Context): Problem {
  if (hasMatrices(lines)) return jobShop(...readMatrices(lines, context));
  const body = belowTitle(lines);
  const numbers = new Numbers(body, context);
  const size = readShopSize(numbers);
  numbers.endLine('the numbers of jobs and machines');
  const machines = new MachineNumbers(size.machines, 0);
  const rows = withEmptyJobs(body.slice(1), size, context);
  const pairs = rows.reduce((sum, row) => sum + row.words.length / 2, 0);
  checkLimit('items', pairs - size.jobs, context.source);

  if (rows.length !== size.jobs && pairs === size.jobs * size.machines) {
    const wrapped = numbered(size.jobs, (job) => readJob(numbers, job, size.machines, machines));
    return jobShop(wrapped, machines);
  }
  const jobs = rows.map((row, index) => readRow(row, index + 1, machines, context));
  if (jobs.length !== size.jobs) {
    const hint = ` Is the file cut short? A job with no operations is written ${END_MARK}.`;
    const counts = `expected ${size.jobs} jobs, one on each line, but found ${jobs.length}.`;
    numbers.refuse(jobs.length < size.jobs ? counts + hint : counts);
  }
  checkLastJob(rows, size, context);
  return jobShop(jobs, machines);
}
