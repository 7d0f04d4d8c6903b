import { parseProblem } from '@lanebench/model';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FORMATS, readSchedule } from '../src/index.ts';
import { example, exampleNames, readWarned, sheetXml, workbook } from './support.ts';

const PIECES = [
  ...'\n\t ,;|:"\'#%[]{}()<>&*-.0\\/',
  ...['-1', '1e9', '499999', '99999999999999999999', '__proto__', 'null', '1:30', 'é', '\r', ''],
];

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom(...PIECES)), { maxLength: 4 });

function spoil(text, changes) {
  return changes.reduce((spoilt, [seed, removed, piece]) => {
    const at = seed % (spoilt.length + 1);
    return spoilt.slice(0, at) + piece + spoilt.slice(at + removed);
  }, text);
}

function expectInputError(error) {
  if (error.name !== 'InputError') throw error;
}

async function expectProblemOrInputError(content, options = {}) {
  const outcome = await readWarned(content, options).catch(expectInputError);
  if (outcome) expect(() => parseProblem(outcome.problem)).not.toThrow();
}

const holds = (arbitrary, check) => fc.assert(fc.asyncProperty(arbitrary, check), { numRuns: 200 });

it.each([undefined, ...FORMATS])('any bytes as %s give a problem or an input error', (format) => {
  const soup = fc.array(fc.constantFrom(...PIECES, '1 ', '2 ', '3\n')).map((all) => all.join(''));
  return holds(fc.oneof(fc.uint8Array(), soup), (bytes) =>
    expectProblemOrInputError(bytes, { format }),
  );
});

it.each(exampleNames)('so does a spoilt %s', (source) =>
  holds(edits, (changes) => expectProblemOrInputError(spoil(example(source), changes), { source })),
);

it('so does a spoilt campaign in YAML', () => {
  const text =
    'version: 1\nsystems:\n  - &a { id: A }\nplans:\n  - id: p\n    phases:\n' +
    '      - { id: one, tests: [{ name: t, duration: 5, repeat: 2 }] }\n';
  return holds(edits, (changes) => expectProblemOrInputError(spoil(text, changes)));
});

const sheet = sheetXml([
  ['id', 'duration'],
  ['a', 5],
]);

it('so does a workbook with a spoilt sheet', () =>
  holds(edits, (changes) => expectProblemOrInputError(workbook({ Plan: spoil(sheet, changes) }))));

it('so does a spoilt archive', () => {
  const sound = workbook({ Plan: sheet });
  return holds(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)), ([at, byte]) =>
    expectProblemOrInputError(sound.with(at, byte)),
  );
});

it('a spoilt schedule gives placements or an input error', () =>
  holds(edits, async (changes) => {
    const text = spoil('id,lane,start,end\na,S,0,5\na,T,0,6\n', changes);
    const schedule = await readSchedule(text).catch(expectInputError);
    for (const { start, end } of schedule?.items ?? []) expect(start + end).not.toBeNaN();
  }));
