// A soft rule on a pair: a wish, which a valid schedule may miss.
const PAUSE = 45;

/** @type {import('lanebench').PairConstraint} */
export default {
  name: 'let a magnet cool after a ramp',
  on: 'pair',
  soft: true,
  matters: (a, b) => a.kind === 'ramp' && Boolean(b.after?.includes(a.id)),
  violation: (ramp, next) => Math.max(0, ramp.end + PAUSE - next.start),
};
