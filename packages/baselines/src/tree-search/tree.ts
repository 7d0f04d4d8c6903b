/** A depth-first search that is taken one node at a time, and offers the schedules at its leaves. */
export interface Tree {
  /** No schedule shorter than the best one is left in the tree. */
  readonly isExhausted: boolean;
  /** Goes down to a child or back to the parent. Returns how many places it tried for items. */
  step(): number;
}
