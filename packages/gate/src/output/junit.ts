import { type Check, fails, type GateResult } from '../check.ts';
import { groupBy } from '../group-by.ts';

/** Characters that XML forbids become spaces. */
const inXml = (text: string) =>
  text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ')
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const isSkipped = ({ verdict }: Check) => verdict === 'no verdict';

function totals(checks: readonly Check[]): string {
  const [failures, skipped] = [fails, isSkipped].map((is) => checks.filter(is).length);
  return `tests="${checks.length}" failures="${failures}" errors="0" skipped="${skipped}"`;
}

function outcome(check: Check): string {
  const message = inXml(check.message);
  if (fails(check)) return `<failure message="${message}">${message}</failure>`;
  return isSkipped(check)
    ? `<skipped message="${message}"/>`
    : `<system-out>${message}</system-out>`;
}

function testCase(check: Check): string {
  const { measure, solver, instance } = check;
  const name = instance === undefined ? `${measure} overall` : `${measure} on ${instance}`;
  return `    <testcase classname="${inXml(solver)}" name="${inXml(name)}">${outcome(check)}</testcase>`;
}

/** A suite for each solver and a test for each check. One with no verdict is skipped. */
export function gateJunit({ checks }: GateResult): string {
  const suites = [...groupBy(checks, ({ solver }) => solver)].flatMap(([solver, own]) => [
    `  <testsuite name="${inXml(solver)}" ${totals(own)}>`,
    ...own.map(testCase),
    '  </testsuite>',
  ]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="lanebench gate" ${totals(checks)}>`,
    ...suites,
    '</testsuites>\n',
  ].join('\n');
}
