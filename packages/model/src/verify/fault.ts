import type { PlacedItem } from '../constraint.ts';
import type { Durations } from '../problem.ts';

/** One broken rule. */
export interface Fault {
  /** A built-in rule, such as `after` or `capacity`, or the name of a user's constraint. */
  readonly rule: string;
  readonly items: readonly string[];
  readonly times: readonly number[];
  readonly message: string;
}

/** An item whose entry is sound in itself, with the lanes that it took. */
export interface Entry extends PlacedItem {
  readonly choice: Durations;
}

export type Entries = ReadonlyMap<string, Entry>;

export type Report = (rule: string, items: string[], times: number[], message: string) => void;
