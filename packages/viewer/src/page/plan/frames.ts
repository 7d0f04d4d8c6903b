import type { Placement, Step } from '@lanebench/model';

/** The plan after one of a solver's steps. */
export interface Frame {
  readonly items: readonly Placement[];
  /** Where the items that this step moved came from. */
  readonly origins: readonly Placement[];
}

export function frameAt(steps: readonly Step[], index: number): Frame {
  const places = new Map<string, Placement>();
  for (const { moves } of steps.slice(0, index)) {
    for (const move of moves) places.set(move.id, move);
  }
  const { moves } = steps[index];
  const origins = moves.flatMap(({ id }) => places.get(id) ?? []);
  for (const move of moves) places.set(move.id, move);
  return { items: [...places.values()], origins };
}
