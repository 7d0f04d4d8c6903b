import type { Item, Problem } from '@lanebench/model';
import { type Numbers, numbered } from './numbers.ts';

export interface Option {
  readonly machine: number;
  readonly time: number;
}

/** Each operation of a job, as the machines that can do it. */
export type Job = readonly (readonly Option[])[];

export interface ShopSize {
  readonly jobs: number;
  readonly machines: number;
}

export function readShopSize(numbers: Numbers): ShopSize {
  return { jobs: numbers.count('jobs', 'items'), machines: numbers.count('machines', 'lanes') };
}

/** Files count machines from 0 or from 1, and do not say which. This finds out as it reads. */
export class MachineNumbers {
  private hasZero = false;
  private hasHighest = false;

  constructor(
    private readonly count: number,
    private readonly usualFirst: 0 | 1,
  ) {}

  read(numbers: Numbers, job: number): number {
    const machine = numbers.whole(`a machine of job ${job}`, 0, this.count);
    this.hasZero ||= machine === 0;
    this.hasHighest ||= machine === this.count;
    if (!this.hasZero || !this.hasHighest) return machine;
    return numbers.refuse(
      `machines 0 and ${this.count} are both used, but the first line says there are ${this.count}.`,
    );
  }

  /** Lanes count from M1, however the file counts. Valid once all is read. */
  laneOf(machine: number): string {
    const isFromZero = this.hasZero || (!this.hasHighest && this.usualFirst === 0);
    return `M${isFromZero ? machine + 1 : machine}`;
  }

  get lanes() {
    return numbered(this.count, (machine) => ({ id: `M${machine}` }));
  }
}

function itemsOf(jobs: readonly Job[], machines: MachineNumbers, isOpen: boolean): Item[] {
  return jobs.flatMap((operations, index) => {
    const job = `J${index + 1}`;
    return operations.map((options, step) => {
      const choices = options.map(({ machine, time }) => ({ [machines.laneOf(machine)]: time }));
      return {
        id: `${job}.${step + 1}`,
        kind: job,
        ...(choices.length === 1 ? { durations: choices[0] } : { alternatives: choices }),
        ...(isOpen ? { uses: { [job]: 1 } } : step > 0 && { after: [`${job}.${step}`] }),
      };
    });
  });
}

/** Each job's operations run in their order. */
export function jobShop(jobs: readonly Job[], machines: MachineNumbers): Problem {
  return { version: 1, lanes: machines.lanes, items: itemsOf(jobs, machines, false) };
}

/** Each job's operations run in any order, but one at a time: the job is a resource. */
export function openShop(jobs: readonly Job[], machines: MachineNumbers): Problem {
  const resources = numbered(jobs.length, (job) => ({ id: `J${job}` }));
  return { version: 1, lanes: machines.lanes, resources, items: itemsOf(jobs, machines, true) };
}
