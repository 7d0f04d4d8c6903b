/** Strides grow by this share of the distance covered, so a narrower opening can be missed. */
const STRIDE_SHARE = 1 / 64;
/** Two years in milliseconds. Further than this, only a hint is followed. */
const REACH = 2 ** 36;

/**
 * A start after `from`, where a rule is broken, at which it holds: the first, if the rule is at
 * all regular. A rule is a black box, so this reads its value as a distance, then tries `hints`,
 * and then walks on in growing strides.
 * @returns Infinity if none is found up to `latest`.
 */
export function nextStartThatHolds(
  violationAt: (start: number) => number,
  from: number,
  latest: number,
  hints: readonly number[] = [],
): number {
  let good = Infinity;
  for (const hint of [from + Math.ceil(violationAt(from)), ...hints]) {
    if (hint > from && hint < good && hint <= latest && violationAt(hint) === 0) good = hint;
  }
  if (good < Infinity && violationAt(good - 1) > 0) return good;

  let bad = from;
  const last = Math.min(latest, good, from + REACH);
  while (bad < last) {
    const start = Math.min(last, bad + Math.ceil((bad - from + 1) * STRIDE_SHARE));
    if (violationAt(start) === 0) return edgeBetween(violationAt, bad, start);
    bad = start;
  }
  return good;
}

function edgeBetween(violationAt: (start: number) => number, bad: number, good: number): number {
  let [low, high] = [bad, good];
  while (high - low > 1) {
    const middle = low + Math.floor((high - low) / 2);
    if (violationAt(middle) === 0) high = middle;
    else low = middle;
  }
  return high;
}
