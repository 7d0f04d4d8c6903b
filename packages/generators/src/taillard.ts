import table from '../../../datasets/taillard.json' with { type: 'json' };
import { defineGenerator } from './generator.ts';
import { numberedIds, times } from './lists.ts';
import { jobShopOf } from './shops.ts';

export interface TaillardInstance {
  readonly name: string;
  readonly jobs: number;
  readonly machines: number;
  /** Published: no schedule is shorter. */
  readonly lowerBound: number;
  /** Published: the shortest makespan that anyone has found. */
  readonly bestKnown: number;
}

type Row = [string, number, number, number, number, number, number];

const rows = table.instances as Row[];

/** The bounds are kept apart from the problems, so that no solver can see them. */
export const taillardInstances: readonly TaillardInstance[] = rows.map(
  ([name, jobs, machines, , , lowerBound, bestKnown]) => ({
    name,
    jobs,
    machines,
    lowerBound,
    bestKnown,
  }),
);

const MODULUS = 2 ** 31 - 1;

/** The random numbers that Taillard specifies. Products stay below 2^53, so they are exact. */
function drawsFrom(seed: number): (low: number, high: number) => number {
  let state = seed;
  return (low, high) => {
    state = (16807 * state) % MODULUS;
    return low + Math.floor((state / MODULUS) * (high - low + 1));
  };
}

export const taillard = defineGenerator({
  name: 'taillard',
  summary: 'The 80 job shops of E. Taillard (1993), made from their published seeds.',
  settings: {
    instance: { default: 'ta01', help: 'which one', choices: rows.map(([name]) => name) },
  },
  build({ instance }) {
    const [name, jobs, machines, timeSeed, machineSeed] = rows[Number(instance.slice(2)) - 1];
    const [drawTime, drawMachine] = [drawsFrom(timeSeed), drawsFrom(machineSeed)];
    const lanes = numberedIds('M', machines);
    const job = () => {
      const route = [...lanes];
      for (let step = 0; step < machines; step++) {
        const other = drawMachine(step, machines - 1);
        [route[step], route[other]] = [route[other], route[step]];
      }
      return route.map((lane) => [{ [lane]: drawTime(1, 99) }]);
    };
    return jobShopOf(name, lanes, times(jobs, job));
  },
});
