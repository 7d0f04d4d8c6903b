import { Random } from '@lanebench/engine';
import { checkSize, count, defineGenerator, SEED, share } from './generator.ts';
import { numberedIds, sample, withIds } from './lists.ts';
import { onOneOf } from './shops.ts';

/** A test that is restricted runs on up to this share of the machines. */
const MOST_MACHINES = 0.4;

export const testSuite = defineGenerator({
  name: 'test-suite',
  summary: 'Tests of 1 to 800 on a pool of machines, with shared instruments, like CSPLib 073.',
  settings: {
    tests: count(50, 'tests'),
    machines: count(10, 'machines'),
    resources: count(3, 'instruments, each for one test at a time', 0, 20),
    sharing: share(0.3, 'the share of tests that need instruments'),
    restricted: share(0.2, 'the share of tests that run on some machines only'),
    seed: SEED,
  },
  build({ tests, machines, resources, sharing, restricted, seed }) {
    checkSize('test-suite', 'alternatives', tests * machines);
    const random = new Random(seed);
    const [lanes, instruments] = [numberedIds('m', machines), numberedIds('r', resources)];
    const someOf = (ids: string[], most: number) =>
      sample(random, ids, random.between(1, Math.ceil(most)));
    const items = numberedIds('t', tests).map((id) => {
      const duration = random.between(1, 800);
      const able = random.chance(restricted) ? someOf(lanes, machines * MOST_MACHINES) : lanes;
      const needs = resources > 0 && random.chance(sharing) && someOf(instruments, resources);
      return {
        id,
        ...onOneOf(able.map((lane) => ({ [lane]: duration }))),
        ...(needs && { uses: Object.fromEntries(needs.map((name) => [name, 1])) }),
      };
    });
    const name = `test-suite-${tests}x${machines}x${resources}-s${seed}`;
    return { version: 1, name, lanes: withIds(lanes), resources: withIds(instruments), items };
  },
});
