/** Milliseconds in each unit, from the coarsest. */
export const UNITS = { d: 86_400_000n, h: 3_600_000n, min: 60_000n, s: 1000n, ms: 1n } as const;

export type Unit = keyof typeof UNITS;

export const UNIT_NAMES = Object.keys(UNITS) as Unit[];

const SPELLINGS: Record<Unit, RegExp> = {
  d: /^(?:d|days?)$/i,
  h: /^(?:h|hrs?|hours?)$/i,
  min: /^(?:m|mins?|minutes?)$/i,
  s: /^(?:s|secs?|seconds?)$/i,
  ms: /^(?:ms|msecs?|milliseconds?)$/i,
};

export function unitNamed(name: string): Unit | undefined {
  return UNIT_NAMES.find((unit) => SPELLINGS[unit].test(name));
}
