import { InputError } from '@lanebench/model';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Budget, resolveSettings } from '../src/index.ts';

describe('settings', () => {
  const solver = {
    name: 'demo',
    settings: {
      size: { default: 10, min: 2, max: 99, integer: true, help: '' },
      rate: { default: 0.5, help: '' },
      style: { default: 'plain', choices: ['plain', 'fancy'], help: '' },
      quick: { default: true, help: '' },
    },
  };

  it('are read from values or their text, over the defaults', () => {
    expect(resolveSettings(solver, { size: '99', quick: 'off' })).toEqual({
      size: 99,
      rate: 0.5,
      style: 'plain',
      quick: false,
    });
    expect(resolveSettings(solver, { rate: -1, style: 'fancy' })).toEqual({
      size: 10,
      rate: -1,
      style: 'fancy',
      quick: true,
    });
  });

  it.each([
    [{ size: 1 }, 'setting "size": expected a whole number from 2 up to 99, but found "1"'],
    [{ size: 100 }, 'found "100"'],
    [{ size: 2.5 }, 'found "2.5"'],
    [{ rate: ' ' }, 'expected a number'],
    [{ rate: true }, 'expected a number'],
    [{ rate: 'Infinity' }, 'expected a number'],
    [{ style: 'odd' }, 'expected one of plain, fancy'],
    [{ quick: 'maybe' }, 'expected true or false'],
    [{ sise: 3 }, 'Did you mean "size"?'],
    [JSON.parse('{ "__proto__": 3 }'), 'It has size, rate, style, quick.'],
  ])('refuse %j', (given, message) => {
    expect(() => resolveSettings(solver, given)).toThrow(InputError);
    expect(() => resolveSettings(solver, given)).toThrow(message);
  });
});

describe('a budget', () => {
  afterEach(() => vi.useRealTimers());

  it('stops at its work limit, and then takes its progress from work alone', () => {
    vi.useFakeTimers();
    const budget = new Budget({ maxWork: 10, ms: 100 });
    vi.advanceTimersByTime(90);
    expect([budget.spend(4), budget.progress]).toEqual([true, 0.4]);
    expect([budget.spend(6), budget.progress, budget.stoppedBy]).toEqual([false, 1, 'work limit']);
  });

  it('stops at its time limit, less what it keeps back', () => {
    vi.useFakeTimers();
    const budget = new Budget({ ms: 100 });
    vi.advanceTimersByTime(75);
    expect([budget.spend(1), budget.progress]).toEqual([true, 0.75]);
    budget.reservedMs = 25;
    expect(budget.stoppedBy).toBe('time limit');
  });

  it('without limits stops only when aborted', () => {
    const controller = new AbortController();
    const budget = new Budget({ signal: controller.signal });
    expect([budget.spend(1e15), budget.progress]).toEqual([true, 0]);
    controller.abort();
    expect(budget.stoppedBy).toBe('interruption');
  });
});
