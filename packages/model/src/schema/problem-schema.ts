import * as z from 'zod';
import type { Problem } from '../problem.ts';
import { checkConsistency } from './consistency.ts';
import { type Locate, locateIn, parseWith } from './parse-with.ts';

const WHOLE = `expected a whole number from 0 to ${Number.MAX_SAFE_INTEGER}`;
const whole = z.int(WHOLE).min(0, WHOLE);
const offset = z.int(`expected a whole number within ±${Number.MAX_SAFE_INTEGER}`);
const id = z.string().min(1, 'expected an id');
const meta = z.record(z.string(), z.unknown()).optional();

function isPlainObject(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Object]';
}

// z.record would silently drop the id "__proto__", and with it a rule.
const numbersById = z
  .custom<Record<string, number>>(isPlainObject, 'expected an object from ids to numbers')
  .check(({ value, issues }) => {
    for (const key in value) {
      if (Number.isSafeInteger(value[key]) && value[key] >= 0) continue;
      issues.push({ code: 'custom', message: WHOLE, path: [key], input: value[key] });
    }
  })
  .meta({ type: 'object', additionalProperties: { type: 'integer', minimum: 0 } });

const interval = z
  .tuple([whole, whole], 'expected an interval such as [0, 30]')
  .refine(([from, to]) => from < to, 'an interval must end after it starts.');

const lane = z.strictObject({ id, unavailable: z.array(interval).optional(), meta });

const item = z.strictObject({
  id,
  kind: z.string().optional(),
  durations: numbersById.optional(),
  alternatives: z.array(numbersById).min(1, 'expected at least one alternative').optional(),
  duration: whole.optional(),
  uses: numbersById.optional(),
  after: z.array(id).optional(),
  release: whole.optional(),
  deadline: whole.optional(),
  fixedStart: whole.optional(),
  meta,
});

export const problemSchema = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(1),
  name: z.string().optional(),
  timeUnit: z.string().optional(),
  lanes: z.array(lane).optional(),
  resources: z.array(lane.extend({ capacity: whole.optional() })).optional(),
  items: z.array(item),
  lags: z
    .array(z.strictObject({ from: id, to: id, min: offset.optional(), max: offset.optional() }))
    .optional(),
  meta,
});

/**
 * Checks that `data` is a well-formed problem, or throws an InputError.
 * @param source The name of its file, or a function that words places for another format.
 */
export function parseProblem(data: unknown, source: string | Locate = 'problem'): Problem {
  const locate = typeof source === 'string' ? locateIn(source, data) : source;
  const problem = parseWith(problemSchema, data, locate);
  checkConsistency(problem, locate);
  return problem;
}
