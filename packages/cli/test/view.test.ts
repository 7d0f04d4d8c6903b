import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { verify } from '@lanebench/model';
import { lanebench, scratchFolder } from '@lanebench/testing';
import { describe, expect, it } from 'vitest';

const problem = {
  version: 1,
  lanes: [{ id: 'L' }],
  items: ['a', 'b'].map((id) => ({ id, durations: { L: 5 } })),
};
const startingAt = (...starts) => ({
  items: starts.map((start, n) => ({ id: 'ab'[n], start, end: start + 5, lanes: ['L'] })),
});

function view(args, files = {}) {
  const folder = scratchFolder({ 'plan.json': problem, 'good.json': startingAt(0, 5), ...files });
  const result = lanebench(['view', 'plan.json', ...args], folder);
  const dataOf = (page = 'plan.html') =>
    JSON.parse(/id="data">(.*)<\/script>/.exec(readFileSync(join(folder, page), 'utf8'))[1]);
  return { ...result, dataOf, wrotePage: existsSync(join(folder, 'plan.html')) };
}

describe('lanebench view', () => {
  it('solves a problem that comes alone, and names the page after it', () => {
    const { code, stdout, dataOf } = view([]);
    expect([code, stdout]).toEqual([0, 'valid, makespan 10\nWrote plan.html\n']);
    expect(verify(problem, dataOf().schedule).valid).toBe(true);
  });

  it('shows a broken schedule as it is, beside another', () => {
    const args = ['bad.json', '--compare', 'good.json', '--out', 'both.html'];
    const { code, stdout, dataOf } = view(args, { 'bad.json': startingAt(0, 2) });
    expect([code, stdout]).toEqual([0, 'not valid: 1 fault\nWrote both.html\n']);
    expect(dataOf('both.html')).toMatchObject({
      schedule: startingAt(0, 2),
      compareWith: { name: 'good.json', schedule: startingAt(0, 5) },
    });
  });

  it('records the steps of repair', () => {
    const { steps } = view(['--solver', 'repair', '--set', 'start=zero']).dataOf();
    expect(steps[0].violation).toBeGreaterThan(0);
    expect(steps.at(-1).violation).toBe(0);
  });

  it("tells the page what users' rules found", () => {
    const rule =
      "export default { name: 'late', on: 'item', violation: ({ start }) => +(start < 1) };";
    const { stdout, dataOf } = view(['good.json', '--constraints', 'rule.mjs'], {
      'rule.mjs': rule,
    });
    expect(stdout).toContain('not valid: 1 fault');
    expect(dataOf().ownRules).toMatchObject({ names: ['late'], faults: [{ items: ['a'] }] });
  });

  it('writes the reason on the page when there is no schedule', () => {
    const impossible = { version: 1, items: [{ id: 'a', duration: 5, deadline: 3 }] };
    const { code, dataOf } = view([], { 'plan.json': impossible });
    expect(code).toBe(3);
    expect(dataOf().schedule.reason).toContain('"a"');
  });

  it.each([
    [['good.json', '--out', './good.json'], 'would overwrite this input'],
    [['good.json', '--time-limit', '1'], '--time-limit: nothing is solved'],
    [['none.json'], 'none.json: it has no items to show'],
  ])('refuses %j', (args, message) => {
    const { code, stderr, wrotePage } = view(args, { 'none.json': { status: 'unknown' } });
    expect([code, wrotePage]).toEqual([2, false]);
    expect(stderr).toContain(message);
  });
});
