import type { Random } from '@lanebench/engine';

export function times<Value>(length: number, make: (index: number) => Value): Value[] {
  return Array.from({ length }, (_, index) => make(index));
}

/** `M1`, `M2` and so on. */
export function numberedIds(prefix: string, length: number): string[] {
  return times(length, (index) => `${prefix}${index + 1}`);
}

export function withIds(ids: readonly string[]): { id: string }[] {
  return ids.map((id) => ({ id }));
}

/** So many different values, in their given order. */
export function sample<Value>(random: Random, values: readonly Value[], size: number): Value[] {
  const chosen = new Set<number>();
  for (let last = values.length - size; last < values.length; last++) {
    const index = random.below(last + 1);
    chosen.add(chosen.has(index) ? last : index);
  }
  return [...chosen].sort((a, b) => a - b).map((index) => values[index]);
}
