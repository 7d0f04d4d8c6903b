// A hard rule on a pair, with `matters` and a prediction. It reads the items' own `meta`.
const SAFE_METRES = 50;

const lengthOf = (item) => Math.max(...Object.values(item.durations));

/** @type {import('lanebench').PairConstraint} */
export default {
  name: 'neighbours do not ramp together',
  on: 'pair',
  matters: (a, b) =>
    a.kind === 'ramp' &&
    b.kind === 'ramp' &&
    Math.abs(a.meta.position - b.meta.position) < SAFE_METRES,
  violation: (a, b) => Math.max(0, Math.min(a.end, b.end) - Math.max(a.start, b.start)),
  predict: (a, b) => ({ before: 0, together: Math.min(lengthOf(a), lengthOf(b)), after: 0 }),
};
