/** Holm's step-down correction for making several tests. The results are in the given order. */
export function holm(pValues: readonly number[]): number[] {
  const order = [...pValues.keys()].sort((a, b) => pValues[a] - pValues[b]);
  const adjusted = new Array<number>(pValues.length);
  let highest = 0;
  for (const [place, index] of order.entries()) {
    highest = Math.max(highest, pValues[index] * (order.length - place));
    adjusted[index] = Math.min(1, highest);
  }
  return adjusted;
}
