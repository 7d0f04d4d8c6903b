import type { PairConstraint } from 'lanebench';

/** Of every item. */
export const DURATION = 100;

const PREDICTION = { before: 0, together: DURATION, after: 0 };

/** The rule of the thesis's table 4.1. It is code, as there, so that predictions come into play. */
export default {
  name: 'no two at once',
  on: 'pair',
  violation: (a, b) => Math.max(0, Math.min(a.end, b.end) - Math.max(a.start, b.start)),
  predict: () => PREDICTION,
} satisfies PairConstraint;
