import { describe, expect, it } from 'vitest';
import { toJson } from '../src/index.ts';
import { example, read, readWarned, refusal } from './support.ts';

const withItem = (fields) => `{"version": 1, "items": [\n{"id": "a", "duration": 1${fields}}]}`;

describe('JSON', () => {
  it('may have comments and trailing commas', async () => {
    expect(await read(`// plan\n${withItem(', /* none */')}`)).toEqual(await read(withItem('')));
  });

  it('keeps a key named __proto__', async () => {
    const text = withItem(', "uses": {"__proto__": 2}').replace(
      '{',
      '{"resources": [{"id": "__proto__"}],',
    );
    expect(Object.entries((await read(text)).items[0].uses ?? {})).toEqual([['__proto__', 2]]);
  });

  it('is written as it is read, an entry to a line', async () => {
    const problem = await read(example('bench-day.json'));
    expect(JSON.parse(toJson(problem))).toEqual(JSON.parse(example('bench-day.json')));
    expect(toJson(problem)).toContain('\n    {"id":"dipole"},\n');
  });

  it.each([
    [withItem(', "after": ["a"], "after": []'), 'line 2, column 44: "after" is given twice'],
    [withItem(', "afer": ["a"]'), 'Did you mean "after"?'],
    [withItem(' "kind": "x"'), 'line 2, column 27: this is not valid JSON: expected a comma'],
    [withItem('').slice(0, -3), 'cut short'],
    [withItem('') + withItem(''), 'expected the end of the file'],
    [withItem(', "release": 9007199254740993'), 'expected a whole number from 0 to'],
    [withItem(`, "meta": ${'['.repeat(100_000)}`), 'limit of 100 levels'],
  ])('is refused for flaw %#', async (text, message) => {
    expect(await refusal(text)).toContain(message);
  });
});

describe('YAML', () => {
  it('may share fields through anchors', async () => {
    const text = 'version: 1\nitems:\n  - &a { id: a, duration: 4 }\n  - { <<: *a, id: b }\n';
    expect((await read(text)).items[1]).toEqual({ id: 'b', duration: 4 });
  });

  const bomb = [...'bcdefghij'].map(
    (name, at) => `${name}: &${name} [${`*${'abcdefghi'[at]},`.repeat(9)}]`,
  );

  it.each([
    ['items: []\nitems: []\n', 'line 2, column 1: "items" is given twice'],
    ['meta: { 1: a, "1": b }\n', '"1" is given twice'],
    ['items: []\n---\nitems: []\n', 'a second YAML document'],
    ['items:\n\t- a\n', 'line 2, column 1: this is not valid YAML'],
    ['meta: &a { again: *a }\n', 'levels of nesting'],
    [['a: &a [1]', ...bomb].join('\n'), 'alias count'],
  ])('is refused for flaw %#', async (text, message) => {
    expect(await refusal(text, { source: 'plan.yaml' })).toContain(message);
  });
});

it('compiles a campaign, and tells of the tests that are held', async () => {
  const { problem, warnings } = await readWarned(
    [
      'version: 1',
      'systems: [{ id: A }, { id: B, locked: true }]',
      'plans: [{ id: p, phases: [{ id: one, tests: [{ name: ramp, duration: 5 }] }] }]',
    ].join('\n'),
  );
  expect(problem.items.map(({ id }) => id)).toEqual(['ramp@A']);
  expect(warnings).toContain('"ramp@B" is held');
});
