import { didYouMean, InputError, type Item, type Problem, type Resource } from '@lanebench/model';
import { checkLimit } from '../limits.ts';
import type { Context } from '../options.ts';
import type { Decoded } from '../text/decode.ts';
import { placeAt, quote } from '../text/places.ts';
import { type Fact, factsOf, type Term } from './prolog.ts';

/** The terms that each fact opens with. A test's family and priority follow, and are no rules. */
const SHAPES = new Map([
  ['test', ['name', 'number', 'list', 'list']],
  ['embedded_board', ['name']],
  ['resource', ['name', 'number']],
  ['testsetup', ['name', 'number']],
]);

function fits(term: Term | undefined, kind: string): boolean {
  if (typeof term !== 'string') return kind === 'list' && term !== undefined;
  return kind === 'name' || (kind === 'number' && /^\d+$/.test(term));
}

function flawOf({ name, terms }: Fact): string | undefined {
  const shape = SHAPES.get(name);
  if (!shape) return `${quote(name)} is not a known fact.${didYouMean(name, SHAPES.keys())}`;
  if (!shape.every((kind, at) => fits(terms[at], kind))) {
    return `expected ${name}(${shape.join(', ')}).`;
  }
  const hasSetup = name === 'testsetup' && Number(terms[1]) > 0;
  return hasSetup ? 'set-up times between families of tests are not supported.' : undefined;
}

function itemOf({ terms }: Fact, allMachines: readonly string[]): Item {
  const [id, duration, named, resources] = terms as [string, string, string[], string[]];
  const machines = named.length > 0 ? [...new Set(named)] : allMachines;
  const choices = machines.map((machine) => ({ [machine]: Number(duration) }));
  return {
    id,
    ...(choices.length === 1 ? { durations: choices[0] } : { alternatives: choices }),
    ...(resources.length > 0 && { uses: Object.fromEntries(resources.map((name) => [name, 1])) }),
  };
}

/** CSPLib problem 073. A test that names no machine runs on any. */
export function readCsplib({ text, doubt }: Decoded, { source }: Context): Problem {
  // The code page does not matter to comments.
  if (doubt && /\P{ASCII}/u.test(text.replace(/^%.*/gm, ''))) throw doubt;
  const tests: Fact[] = [];
  const machines: string[] = [];
  const resources: Resource[] = [];
  for (const fact of factsOf(text, source)) {
    const flaw = flawOf(fact);
    if (flaw) throw new InputError(placeAt(source, text, fact.offset), flaw);
    const id = String(fact.terms[0]);
    if (fact.name === 'test') checkLimit('items', tests.push(fact), source);
    if (fact.name === 'embedded_board') machines.push(id);
    if (fact.name === 'resource') resources.push({ id, capacity: Number(fact.terms[1]) });
  }
  if (machines.length === 0) {
    throw new InputError(source, 'no embedded_board names a machine. Is the file cut short?');
  }
  const choices = tests.reduce((sum, { terms }) => sum + (terms[2].length || machines.length), 0);
  checkLimit('alternatives', choices, source);
  const items = tests.map((test) => itemOf(test, machines));
  return { version: 1, lanes: machines.map((id) => ({ id })), resources, items };
}
