import { parseProblem, verify } from '@lanebench/model';
import { expect, it } from 'vitest';
import { describeInChromium } from './driver.ts';
import { problem, schedule } from './examples.ts';

async function grab(page, { x, y, width, height }) {
  const [atX, atY] = [x + width / 2, y + height / 2];
  await page.mouse.move(atX, atY);
  await page.mouse.down();
  return (right, down = 0) => page.mouse.move(atX + right, atY + down, { steps: 2 });
}

async function typeStart(page, start) {
  const field = page.getByRole('spinbutton', { name: 'Start' });
  await field.fill(`${start}`);
  await field.press('Enter');
}

describeInChromium('changing a plan', (open) => {
  it('shows broken rules during a drag, withholds the plan, and undoes', async () => {
    const { page, button, select, verdict, panel, start } = await open();
    const probe = await select('probe');
    const moveBy = await grab(page, probe);
    await moveBy(3 * probe.width);
    expect(await verdict()).toBe('Not valid: 1 broken rule');
    expect(await panel('Broken rules')).toContain('lane "south" has room for 1');
    await page.mouse.up();
    expect(await start()).toBe(50);
    expect(await button('↓ Schedule').isDisabled()).toBe(true);

    await page.keyboard.press('Control+z');
    expect([await start(), await verdict()]).toEqual([20, 'Valid']);
    await button('Redo').click();
    expect(await start()).toBe(50);
  });

  it('drags onto another lane, and lets Escape call a drag off', async () => {
    const { page, select, start, download } = await open();
    const probe = await select('probe');
    await (await grab(page, probe))(200);
    await page.keyboard.press('Escape');
    await page.mouse.up();
    expect(await start()).toBe(20);

    await (await grab(page, probe))(0, 52);
    await page.mouse.up();
    const saved = await download('↓ Schedule');
    expect(saved.items).toContainEqual({ id: 'probe', start: 20, end: 40, lanes: ['spare'] });
    expect(verify(problem, saved).faults).toEqual([]);
  });

  it('moves by keyboard, but never a fixed item', async () => {
    const { page, select, start, verdict, panel, told } = await open();
    await select('probe');
    await page.keyboard.press('ArrowLeft');
    expect(await panel('Broken rules')).toContain('unavailable from 0 to 20');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Shift+ArrowRight');
    expect([await start(), await verdict()]).toEqual([29, 'Valid']);

    await select('cool');
    await page.keyboard.press('ArrowRight');
    await told('"cool" is fixed');
    expect(await start()).toBe(0);
  });

  it('replans round a pin in a worker, and downloads both files', async () => {
    const { page, button, select, verdict, told, download } = await open();
    await select('probe');
    await typeStart(page, 45);
    await button('Pin').click();
    await Promise.all([page.waitForEvent('worker'), button('Replan').click()]);
    await told('makespan 115 min, 2 items moved');
    expect(await verdict()).toBe('Valid');

    const saved = await download('↓ Schedule');
    const pinned = parseProblem(await download('↓ Problem'));
    expect(pinned.items[2]).toMatchObject({ fixedStart: 45, durations: { south: 10 } });
    expect(saved).toMatchObject({ version: 1, status: 'feasible', makespan: 115 });
    expect([verify(problem, saved).faults, verify(pinned, saved).faults]).toEqual([[], []]);

    await button('Compare with the first plan').click();
    await page.getByText('differs in 3 items').waitFor();
  });

  it('says why pins leave no schedule, and keeps the plan marked as broken', async () => {
    const { page, button, select, verdict, told } = await open();
    await select('ramp');
    await typeStart(page, 30);
    await button('Pin').click();
    await button('Replan').click();
    await told(/No schedule exists with these pins.*"ramp"/);
    expect(await verdict()).toMatch(/^Not valid/);
  });

  it('mends a schedule that lacks an item and claims too much', async () => {
    const claimed = { status: 'optimal', makespan: 7, items: schedule.items.slice(1) };
    const { button, panel, verdict, told } = await open({ schedule: claimed });
    expect(await panel('Broken rules')).toContain('"cool" is not scheduled');
    await button('Shorten').click();
    await told('makespan 100 min');
    expect(await verdict()).toBe('Valid');
  });

  it("does not call a changed plan valid under users' rules that it cannot run", async () => {
    const ownRules = { names: ['quiet nights'], faults: [] };
    const { page, select, verdict, panel, download } = await open({ ownRules });
    expect(await verdict()).toBe('Valid');
    await select('probe');
    await page.keyboard.press('ArrowRight');
    expect(await verdict()).toBe('Not fully checked');
    expect(await panel('Not fully checked')).toContain('quiet nights');
    expect(await download('↓ Schedule')).not.toHaveProperty('status');
  });
});
