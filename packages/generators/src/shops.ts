import { Random } from '@lanebench/engine';
import type { Durations, Item, Problem } from '@lanebench/model';
import { checkSize, count, defineGenerator, SEED, share } from './generator.ts';
import { numberedIds, sample, times, withIds } from './lists.ts';

export function onOneOf(choices: readonly Durations[]): Pick<Item, 'durations' | 'alternatives'> {
  return choices.length === 1 ? { durations: choices[0] } : { alternatives: choices };
}

/** @param jobs For each operation of each job, the ways to run it. */
export function jobShopOf(name: string, lanes: string[], jobs: Durations[][][]): Problem {
  const items = jobs.flatMap((operations, job) =>
    operations.map((choices, step) => ({
      id: `J${job + 1}.${step + 1}`,
      kind: `J${job + 1}`,
      ...onOneOf(choices),
      ...(step > 0 && { after: [`J${job + 1}.${step}`] }),
    })),
  );
  return { version: 1, name, lanes: withIds(lanes), items };
}

const SHOP = { jobs: count(10, 'jobs'), machines: count(10, 'machines'), seed: SEED };

export const jobshop = defineGenerator({
  name: 'jobshop',
  summary: 'Each job visits every machine once, in a random order, for 1 to 99.',
  settings: SHOP,
  build({ jobs, machines, seed }) {
    checkSize('jobshop', 'items', jobs * machines);
    const random = new Random(seed);
    const lanes = numberedIds('M', machines);
    const route = () =>
      random.shuffle([...lanes]).map((lane) => [{ [lane]: random.between(1, 99) }]);
    return jobShopOf(`jobshop-${jobs}x${machines}-s${seed}`, lanes, times(jobs, route));
  },
});

export const fjs = defineGenerator({
  name: 'fjs',
  summary: 'A flexible job shop: each operation has a choice of machines, at 1 to 20 on each.',
  settings: {
    ...SHOP,
    operations: count(8, 'operations of each job'),
    flexibility: share(0.5, 'an operation can run on up to this share of the machines'),
  },
  build({ jobs, machines, operations, flexibility, seed }) {
    const mostChoices = Math.max(1, Math.round(flexibility * machines));
    checkSize('fjs', 'items', jobs * operations);
    checkSize('fjs', 'alternatives', jobs * operations * mostChoices);
    const random = new Random(seed);
    const lanes = numberedIds('M', machines);
    const operation = () =>
      sample(random, lanes, random.between(1, mostChoices)).map((lane) => ({
        [lane]: random.between(1, 20),
      }));
    const name = `fjs-${jobs}x${machines}x${operations}-f${flexibility}-s${seed}`;
    const job = () => times(operations, operation);
    return jobShopOf(name, lanes, times(jobs, job));
  },
});

export const openshop = defineGenerator({
  name: 'openshop',
  summary: 'Each job visits every machine for 1 to 99, in any order, but one at a time.',
  settings: SHOP,
  build({ jobs, machines, seed }) {
    checkSize('openshop', 'items', jobs * machines);
    const random = new Random(seed);
    const [lanes, jobIds] = [numberedIds('M', machines), numberedIds('J', jobs)];
    const items = jobIds.flatMap((job) =>
      lanes.map((lane, step) => ({
        id: `${job}.${step + 1}`,
        kind: job,
        durations: { [lane]: random.between(1, 99) },
        uses: { [job]: 1 },
      })),
    );
    const name = `openshop-${jobs}x${machines}-s${seed}`;
    return { version: 1, name, lanes: withIds(lanes), resources: withIds(jobIds), items };
  },
});
