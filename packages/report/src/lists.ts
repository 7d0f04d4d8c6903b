export const unique = <Value>(values: readonly Value[]): Value[] => [...new Set(values)];

export const present = <Value>(values: readonly (Value | undefined)[]): Value[] =>
  values.filter((value) => value !== undefined);

export const sum = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);

/** Infinity for no values. */
export const least = (values: readonly number[]) =>
  values.reduce((a, b) => Math.min(a, b), Infinity);

/** -Infinity for no values. */
export const greatest = (values: readonly number[]) =>
  values.reduce((a, b) => Math.max(a, b), -Infinity);

/** Puts `ta2` before `ta10`. */
export const byName = new Intl.Collator('en', { numeric: true }).compare;
