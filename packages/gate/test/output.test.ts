import { gateJunit, gateMarkdown, gateText } from '@lanebench/gate';
import { DOMParser } from 'linkedom';
import { expect, test } from 'vitest';

const solver = '<b>a|b</b> & "c"';
const result = {
  version: 1,
  passed: false,
  timedAgainst: 'main (1234567)',
  checks: [
    { measure: 'makespan', solver, instance: 'one', verdict: 'pass', change: 0, message: 'Same.' },
    {
      measure: 'time',
      solver,
      verdict: 'no verdict',
      change: 4,
      interval: [-9, 19],
      message: 'Noisy.',
    },
    {
      measure: 'makespan',
      solver,
      instance: 'two\u0007',
      verdict: 'fail',
      change: 3,
      message: 'Longer.',
    },
  ],
};

test('the terminal gets a row for each solver, then the findings with failures first', () => {
  const text = gateText(result);
  expect(text).toMatch(/"c" +\+1\.5% +FAIL +\+4% +-9% to \+19% +no verdict/);
  expect(text).toMatch(/Longer\.\n.*Noisy\./);
  expect(text).toContain('The gate failed on 1 check.');
  expect(text).toContain('no verdict on the time of 1 solver');
});

test('names stay text in Markdown', () => {
  expect(gateMarkdown(result)).toContain('| \\<b\\>a\\|b\\</b\\> \\& "c" | +1.5% | FAIL |');
});

test('JUnit has a test for each check, and skips those with no verdict', () => {
  const xml = gateJunit(result);
  const document = new DOMParser().parseFromString(xml, 'text/xml');
  const tests = [...document.querySelectorAll('testcase')];
  expect(tests.map((each) => each.firstChild.localName)).toEqual([
    'system-out',
    'skipped',
    'failure',
  ]);
  expect(xml).toContain('classname="&#60;b&#62;a|b&#60;/b&#62; &#38; &#34;c&#34;"');
  expect(xml).toContain('tests="3" failures="1" errors="0" skipped="1"');
  expect(xml).not.toContain('\u0007');
});
