import { problems } from '@lanebench/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError, parseConstraints, parseProblem, parseSchedule, verify } from '../src/index.ts';

function refusal(parse) {
  try {
    parse();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error.message;
  }
  return 'accepted';
}

const withItem = (fields, rest = {}) => ({
  version: 1,
  lanes: [{ id: 'S1' }, { id: 'S2' }],
  resources: [{ id: 'crew' }],
  items: [{ id: 'a', ...fields }],
  ...rest,
});
const withRest = (rest) => withItem({ duration: 1 }, rest);
const refusalOf = (data) => refusal(() => parseProblem(data, 'plan.json'));

describe('a problem', () => {
  it('comes back as it was given', () => {
    fc.assert(
      fc.property(problems({ windows: true }), (problem) => {
        expect(parseProblem(problem)).toEqual(problem);
      }),
    );
  });

  it.each([
    [{ duration: -1 }, /\.duration: expected a whole number from 0.*found -1/],
    [{ duration: 1.5 }, /\.duration: expected a whole number.*found 1\.5/],
    [{ duration: '5' }, /\.duration: expected a whole number.*found "5"/],
    [{ duration: 2 ** 53 }, /\.duration: expected a whole number from 0 to 9007199254740991/],
    [{ duration: 1, release: null }, /\.release: .*found null/],
    [{ durations: { S1: -2 } }, /\.durations\.S1: expected a whole number.*found -2/],
    [{ durations: [3] }, /\.durations: expected an object.*found a list of 1/],
    [{ durations: {} }, /: "durations" names no lane/],
    [{ durations: { S3: 1 } }, /: "durations" names "S3", which is not a lane\. Did you mean "S1"/],
    [{ durations: { toString: 1 } }, /: "durations" names "toString", which is not a lane/],
    [{ alternatives: [] }, /\.alternatives: expected at least one/],
    [
      {
        alternatives: [
          { S1: 1, S2: 1 },
          { S2: 2, S1: 2 },
        ],
      },
      /: two alternatives have the same lanes/,
    ],
    [{}, /: an item takes one of .* but has none/],
    [{ duration: 1, durations: { S1: 1 } }, /but has "durations" and "duration"/],
    [{ duration: 1, uses: { crow: 1 } }, /"crow", which is not a resource\. Did you mean "crew"/],
    [{ duration: 1, uses: { S1: 1 } }, /"S1", which is not a resource/],
    [{ duration: 1, after: ['constructor'] }, /"constructor", which is not an item\.$/],
    [{ duration: 1, after: 'a' }, /\.after: expected a list, but found "a"/],
    [{ duration: 1, dedline: 3 }, /: "dedline" is not a field here\. Did you mean "deadline"/],
  ])('with the item %j is refused, with place and cause', (fields, cause) => {
    const message = refusalOf(withItem(fields));
    expect(message).toMatch(/^plan\.json, items\[0\] \("a"\)/);
    expect(message).toMatch(cause);
  });

  it.each([
    [null, /^plan\.json: expected an object, but found null/],
    [[], /^plan\.json: expected an object, but found an empty list/],
    [{ version: 2, items: [] }, /version: expected 1, but found 2/],
    [{ version: 1 }, /items: expected a list, but it is missing/],
    [{ version: 1, itmes: [] }, /"itmes" is not a field here\. Did you mean "items"/],
    [{ version: 1, items: [{ id: '', duration: 1 }] }, /items\[0\].*id: expected an id/],
    [withRest({ lanes: [{ id: 'S' }, { id: 'S' }] }), /lanes\[1\].*"S" is used twice/],
    [withRest({ lanes: [{ id: 'S', capacity: 2 }] }), /"capacity" is not a field/],
    [withRest({ lanes: [{ id: 'S', unavailable: [[5, 5]] }] }), /unavailable\[0\]: .*end after/],
    [withRest({ lanes: [{ id: 'S', unavailable: [0, 5] }] }), /an interval such as \[0, 30\]/],
    [withRest({ lags: [{ from: 'a', to: 'b' }] }), /lags\[0\]: "to" names "b"/],
    [withRest({ lags: [{ from: 'a', to: 'a', min: 0.5 }] }), /lags\[0\]\.min: expected a whole/],
  ])('such as %j is refused', (data, cause) => {
    expect(refusalOf(data)).toMatch(cause);
  });

  it('may have times up to the last exact number, and no sum beyond it', () => {
    const lasting = (duration) => withItem({ duration, release: 2 ** 52 });
    expect(refusalOf(lasting(2 ** 52 - 1))).toBe('accepted');
    expect(refusalOf(lasting(2 ** 52))).toMatch(/add up to more than.*coarser time unit/);
  });

  it('keeps the rules of a lane, resource and item that are all named __proto__', () => {
    const needs = '"durations": { "__proto__": 2 }, "uses": { "__proto__": 1 }';
    const problem = parseProblem(
      JSON.parse(`{
        "version": 1, "lanes": [{ "id": "__proto__" }], "resources": [{ "id": "__proto__" }],
        "items": [{ "id": "__proto__", ${needs} }, { "id": "b", ${needs}, "after": ["__proto__"] }]
      }`),
    );
    const items = problem.items.map(({ id }) => ({ id, start: 0, end: 2, lanes: ['__proto__'] }));
    const { faults } = verify(problem, parseSchedule({ items }));
    expect(faults.map(({ rule }) => rule)).toEqual(['after', 'overlap', 'capacity']);
  });

  it('is refused with a place, and never a crash, for any JSON in a field', () => {
    const field = fc.constantFrom('id', 'durations', 'alternatives', 'uses', 'after', 'meta');
    fc.assert(
      fc.property(field, fc.jsonValue({ maxDepth: 2 }), (key, value) => {
        expect(refusalOf(withItem({ [key]: value }))).toMatch(/^plan\.json, items\[0\]/);
      }),
    );
  });
});

describe('a schedule', () => {
  it('may have fields of other programs, and wrong times for the verifier to judge', () => {
    const entry = { id: 'a', start: -0.5, end: 1, colour: 'red' };
    expect(parseSchedule({ by: 'x', items: [entry] })).toEqual({
      by: 'x',
      items: [{ ...entry, lanes: [] }],
    });
  });

  it.each([
    [
      { items: [{ id: 'a', start: '0', end: 1 }] },
      /^out\.json, items\[0\] \("a"\)\.start: expected a number/,
    ],
    [{ status: 'done' }, /status: expected "optimal" or "feasible"/],
    [{ version: 2 }, /version: expected 1/],
  ])('such as %j is refused', (data, cause) => {
    expect(refusal(() => parseSchedule(data, 'out.json'))).toMatch(cause);
  });
});

describe("a user's constraint", () => {
  const rule = { name: 'rule', on: 'pair', violation: () => 0, matters: () => true };

  it('may come alone or in a list', () => {
    expect([parseConstraints(rule), parseConstraints([rule])]).toEqual([[rule], [rule]]);
  });

  it.each([
    [null, 'it is not an object'],
    [{ ...rule, name: '' }, '"name" must be'],
    [{ ...rule, on: 'lane' }, '"on" must be'],
    [{ ...rule, violation: 0 }, '"violation" must be'],
    [{ ...rule, soft: 'false' }, '"soft" must be'],
    [{ ...rule, predict: {} }, '"predict" must be'],
    [{ ...rule, on: 'item' }, '"matters" belongs to'],
  ])('such as %j is refused', (flawed, cause) => {
    const message = refusal(() => parseConstraints([rule, flawed], 'rules.ts'));
    expect(message).toContain(`rules.ts, constraint 2: ${cause}`);
  });
});
