export const EXIT = {
  ok: 0,
  failedCheck: 1,
  badInput: 2,
  infeasible: 3,
  unknown: 4,
  /** A fault in Lanebench, or in a solver. */
  bug: 70,
  interrupted: 130,
} as const;
