export interface Groups {
  /** Group g is `members[from[g]]` up to `members[from[g + 1]]`. */
  readonly from: Int32Array;
  readonly members: Int32Array;
}

/** The positions of `keys`, grouped by their value, each group in rising order. */
export function groupByKey(keys: ArrayLike<number>, groupCount: number): Groups {
  const from = new Int32Array(groupCount + 1);
  for (let k = 0; k < keys.length; k++) from[keys[k] + 1]++;
  for (let group = 0; group < groupCount; group++) from[group + 1] += from[group];
  const next = from.slice();
  const members = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k++) members[next[keys[k]]++] = k;
  return { from, members };
}
