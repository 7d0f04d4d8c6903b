import { Random } from '@lanebench/engine';
import type { Item } from '@lanebench/model';
import { checkSize, count, defineGenerator, SEED, share } from './generator.ts';
import { numberedIds, sample, times, withIds } from './lists.ts';

const SYSTEMS_PER_CONTROLLER = 4;
/** At full coupling, this share of the tests waits for another system. */
const MOST_WAITING = 0.25;

interface Phase {
  readonly tests: readonly { readonly kind: string; readonly duration: number }[];
  /** Indices of earlier phases. */
  readonly after: readonly number[];
}

function randomPlan(random: Random, length: number): Phase[] {
  return times(length, (phase) => {
    const recent = times(Math.min(phase, 3), (back) => phase - 1 - back);
    return {
      tests: numberedIds(`P${phase + 1}.`, random.between(1, 3)).map((kind) => ({
        kind,
        duration: random.between(10, 120),
      })),
      after: sample(random, recent, Math.min(phase, random.between(1, 2))),
    };
  });
}

function testsOf(system: string, plan: readonly Phase[], random: Random) {
  return plan.flatMap(({ tests, after }) =>
    tests.map(({ kind, duration }) => ({
      kind,
      system,
      duration: Math.round(duration * (0.75 + random.next() / 2)),
      earlier: after.flatMap((phase) => plan[phase].tests.map((test) => test.kind)),
    })),
  );
}

export const phases = defineGenerator({
  name: 'phases',
  summary: 'Systems that run one random graph of phases, tied together as tightly as you choose.',
  settings: {
    systems: count(20, 'systems under test'),
    phases: count(5, 'phases, each of 1 to 3 tests'),
    coupling: share(0.3, 'the share of tests that need a shared controller'),
    seed: SEED,
  },
  build({ systems, phases, coupling, seed }) {
    const random = new Random(seed);
    const plan = randomPlan(random, phases);
    checkSize('phases', 'items', systems * plan.reduce((sum, { tests }) => sum + tests.length, 0));
    const lanes = numberedIds('S', systems);
    const controllers = numberedIds('C', Math.ceil(systems / SYSTEMS_PER_CONTROLLER));
    const tests = lanes.flatMap((system) => testsOf(system, plan, random));

    // Each test draws the same numbers at any coupling, so that raising it only adds rules.
    const items = tests.map(({ kind, system, duration, earlier }): Item => {
      const [controller, other] = [random.pick(controllers), random.pick(lanes)];
      const [shares, waits] = [random.chance(coupling), random.chance(coupling * MOST_WAITING)];
      const after = earlier.map((test) => `${test}@${system}`);
      if (waits && other !== system && earlier.length > 0) after.push(`${earlier[0]}@${other}`);
      return {
        id: `${kind}@${system}`,
        kind,
        durations: { [system]: duration },
        ...(shares && { uses: { [controller]: 1 } }),
        ...(after.length > 0 && { after }),
      };
    });
    const name = `phases-${systems}x${phases}-c${coupling}-s${seed}`;
    return { version: 1, name, lanes: withIds(lanes), resources: withIds(controllers), items };
  },
});
