import type { PairConstraint } from 'lanebench';

/** The rule of the thesis's table 4.1. It is code, as there, so that predictions come into play. */
export default {
  name: 'no two at once',
  on: 'pair',
  violation: (a, b) => Math.max(0, Math.min(a.end, b.end) - Math.max(a.start, b.start)),
  predict: (a, b) => ({
    before: 0,
    together: Math.min(
      ...[a, b].map(({ durations = {} }) => Math.max(...Object.values(durations))),
    ),
    after: 0,
  }),
} satisfies PairConstraint;
