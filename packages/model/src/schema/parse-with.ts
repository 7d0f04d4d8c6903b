import type * as z from 'zod';
import { didYouMean, InputError } from '../input-error.ts';

export type Path = readonly PropertyKey[];

/** Turns a path into the data into a place that its author recognises. */
export type Locate = (path: Path) => string;

function valueAt(data: unknown, path: Path): unknown {
  return path.reduce((value, key) => Object(value)[key], data);
}

/** Places such as `plan.json, items[3] ("A@S1").uses.crew`. */
export function locateIn(source: string, data: unknown): Locate {
  return (path) => {
    const steps = path.map((key, depth) => {
      if (typeof key !== 'number') return depth === 0 ? String(key) : `.${String(key)}`;
      const id = valueAt(data, [...path.slice(0, depth + 1), 'id']);
      return typeof id === 'string' ? `[${key}] ("${id}")` : `[${key}]`;
    });
    return steps.length === 0 ? source : `${source}, ${steps.join('')}`;
  };
}

function shown(value: unknown): string {
  if (Array.isArray(value))
    return value.length === 0 ? 'an empty list' : `a list of ${value.length}`;
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

const NOUNS: Record<string, string> = {
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
};

const plainWords: z.core.$ZodErrorMap = (issue) => {
  if (issue.code === 'invalid_type') return `expected ${NOUNS[issue.expected] ?? issue.expected}`;
  if (issue.code === 'invalid_value') return `expected ${issue.values.map(shown).join(' or ')}`;
  if (issue.code !== 'unrecognized_keys') return undefined;
  const fields = Object.keys((issue.inst as z.ZodObject).shape);
  const hint = didYouMean(issue.keys[0], fields) || ` The fields are ${fields.join(', ')}.`;
  return `"${issue.keys[0]}" is not a field here.${hint}`;
};

/** Validates `data`, or throws an InputError for its first flaw. */
export function parseWith<Output>(
  schema: z.ZodType<Output>,
  data: unknown,
  locate: Locate,
): Output {
  const result = schema.safeParse(data, { error: plainWords });
  if (result.success) return result.data;

  // A misspelt field explains a missing one, so it goes first.
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  const value = valueAt(data, issue.path);
  const found = value === undefined ? 'it is missing' : `found ${shown(value)}`;
  const isSentence = /[.?]$/.test(issue.message);
  throw new InputError(
    locate(issue.path),
    isSentence ? issue.message : `${issue.message}, but ${found}.`,
  );
}
