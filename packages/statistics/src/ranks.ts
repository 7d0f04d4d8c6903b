export interface Ranks {
  /** In the order of the values. The least has rank 1; equal values share their mean rank. */
  readonly ranks: number[];
  /** The sum of t³ - t over the groups of t equal values, by which tests correct for ties. */
  readonly tieTerm: number;
}

/** Negative if the first comes first, and 0 for a tie. */
export type Compare<Value> = (a: Value, b: Value) => number;

/** Unlike subtraction, this also orders infinities. */
export const ascending: Compare<number> = (a, b) => Number(a > b) - Number(a < b);

export function rank<Value>(values: readonly Value[], compare: Compare<Value>): Ranks {
  const order = [...values.keys()].sort((a, b) => compare(values[a], values[b]));
  const ranks = new Array<number>(values.length);
  let tieTerm = 0;
  for (let first = 0, end = 1; first < order.length; first = end++) {
    while (end < order.length && compare(values[order[first]], values[order[end]]) === 0) end++;
    for (let place = first; place < end; place++) ranks[order[place]] = (first + 1 + end) / 2;
    tieTerm += (end - first) ** 3 - (end - first);
  }
  return { ranks, tieTerm };
}
