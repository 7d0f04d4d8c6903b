import type { Random } from '@lanebench/engine';

/** Decides for each position of a child whether the father fills it. */
type Crossover = (length: number, random: Random) => (position: number) => boolean;

export const CROSSOVERS: Readonly<Record<string, Crossover>> = {
  'one-point'(length, random) {
    const cut = random.below(length);
    return (position) => position >= cut;
  },

  'two-point'(length, random) {
    const [a, b] = [random.below(length), random.below(length)];
    return (position) => position >= Math.min(a, b) && position <= Math.max(a, b);
  },

  uniform: (_, random) => () => random.chance(0.5),
};

/**
 * Each position takes its parent's first item that the child lacks (Hartmann, 1998), so an item
 * that precedes another in both parents does so in the child.
 */
export function cross(
  mother: Int32Array,
  father: Int32Array,
  isFathers: (position: number) => boolean,
): Int32Array {
  const child = new Int32Array(mother.length);
  const isTaken = new Uint8Array(mother.length);
  for (let position = 0, inMother = 0, inFather = 0; position < child.length; position++) {
    while (isTaken[mother[inMother]]) inMother++;
    while (isTaken[father[inFather]]) inFather++;
    child[position] = isFathers(position) ? father[inFather] : mother[inMother];
    isTaken[child[position]] = 1;
  }
  return child;
}
