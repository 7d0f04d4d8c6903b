import { expect, it } from 'vitest';
import { kindsOf } from '../src/chart/kinds.ts';
import { describeInChromium } from './driver.ts';
import { MARKUP, marked, problem, schedule } from './examples.ts';

const inside = ({ x, y, width, height }) => [x + width - 17, y + height - 8];
const fillOf = (kind) => kindsOf(problem).get(kind).fill;
const later = {
  items: schedule.items.with(3, { id: 'report', start: 115, end: 125, lanes: [] }),
};

describeInChromium('looking at a plan', (open) => {
  it('draws bars in the colour of their kind, and fades those that a search misses', async () => {
    const { page, select, colourAt, verdict } = await open();
    expect(await verdict()).toBe('Valid');
    const [ramp, probe] = [await select('ramp'), await select('probe')];
    await page.keyboard.press('Escape');
    expect(await colourAt(...inside(ramp))).toBe(fillOf('power'));
    expect(await colourAt(...inside(probe))).toBe(fillOf('check'));

    await page.getByRole('searchbox').fill('CREW');
    expect(await page.locator('.search output').innerText()).toBe('3 found');
    expect(await colourAt(...inside(ramp))).toBe('faded');
    expect(await colourAt(...inside(probe))).toBe(fillOf('check'));
  });

  it('outlines the critical chain, in light and in dark', async () => {
    const { page, button, select, colourAt } = await open();
    const [ramp, probe] = [await select('ramp'), await select('probe')];
    await page.keyboard.press('Escape');
    const edge = ({ x, y }) => colourAt(x + 37, y - 0.5);
    expect(await edge(ramp)).toBe('#1c2430');
    expect(await edge(probe)).not.toBe('#1c2430');
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(() => edge(ramp), { timeout: 60_000 }).toBe('#ffffff');
    await button('Critical chain').click();
    expect(await edge(ramp)).not.toBe('#ffffff');
  });

  it('zooms, pans, filters rows, and shows resources', async () => {
    const { page, button, select, ring } = await open();
    const plain = await select('probe');
    await button('Zoom in').click();
    const zoomed = await ring();
    expect(zoomed.width / plain.width).toBeCloseTo(1.5, 1);
    await page.mouse.move(600, 500);
    await page.mouse.down();
    await page.mouse.move(650, 500);
    await page.mouse.up();
    expect((await ring()).x).toBeCloseTo(zoomed.x + 50, 0);

    await page.getByLabel('Filter').selectOption('Broken rules');
    expect((await ring()).y).toBeLessThan(plain.y);
    await page.getByLabel('Filter').selectOption('All items');
    await select('report');
    const before = await ring();
    await button('cryo').click();
    expect(before.y - (await ring()).y).toBeCloseTo(2 * 52, 0);

    await button('Resources').click();
    expect(await page.locator('.ring').count()).toBe(1);
    await page.getByRole('button', { name: 'ramp' }).first().click();
    expect(await page.locator('.ring').count()).toBe(0);
  });

  it('tells of a clicked item its rules, their other ends, and why it waits', async () => {
    const { page, select, panel } = await open();
    const ramp = await select('ramp');
    await page.keyboard.press('Escape');
    await page.mouse.move(...inside(ramp));
    expect(await page.getByRole('tooltip').innerText()).toContain('40 to 90 min');
    await page.mouse.click(...inside(ramp));
    expect(await panel('Selected item')).toMatch(/Why it starts no earlier\s+.*"cool"/);
    expect(await panel('Selected item')).toMatch(/Ends before the start of\s+report/);
    await page.getByRole('button', { name: 'report' }).click();
    expect(await page.locator('h3').innerText()).toBe('report');
  });

  it('steps and scrubs through a repair', async () => {
    const items = ['a', 'b', 'c'].map((id) => ({ id, durations: { L: 5 } }));
    const queue = { version: 1, lanes: [{ id: 'L' }], items };
    const { page, button, verdict, panel } = await open({ problem: queue, schedule: {} });
    expect(await verdict()).toBe('No schedule');
    await button('Watch repair').click();
    await page.getByLabel('Start of the repair').selectOption('zero');
    await page.locator('select:enabled', { hasText: 'all from 0' }).waitFor();
    expect(await panel('Steps of the repair')).toMatch(/Step 0 of \d+: start[\s\S]*left\s+[1-9]/);
    expect(await verdict()).toMatch(/^Not valid/);
    await button('Next step').click();
    expect(await panel('Steps of the repair')).toMatch(/Step 1 of \d+: move \w+ to \d+/);
    await button('Play').click();
    await page.locator('.verdict[data-state=valid]').waitFor();
    await page.getByRole('slider').press('End');
    expect(await panel('Steps of the repair')).toMatch(/violation left\s+0/);
    expect(await verdict()).toBe('Valid');
    expect(await button('↓ Schedule').isDisabled()).toBe(true);
    await button('Use this step').click();
    expect(await button('↓ Schedule').isEnabled()).toBe(true);
  });

  it('compares with a dropped schedule', async () => {
    const { drop, panel } = await open();
    const rows = ['cool,north,0,40', 'ramp,north,40,70', 'ramp,south,40,90', 'probe,south,20,30'];
    await drop(
      { 'later.csv': `id,lane,start,end\n${rows.join('\n')}\nreport,,115,125` },
      'compare',
    );
    const text = await panel('Comparison');
    expect(text).toMatch(/later\.csv\s+Valid makespan 125 min/);
    expect(text).toContain('The plan ends 25 min earlier, and differs in 1 item.');
  });

  it('opens dropped files, solves if need be, and loses nothing to a bad one', async () => {
    const { page, button, drop, told, verdict } = await open();
    const summary = () => page.locator('.summary').innerText();
    await drop({ 'bad.json': { version: 1, items: [{ id: 'a', duration: 1, after: ['b'] }] } });
    await told(/bad\.json.*"b"/);
    await drop({ 'alien.json': marked.schedule });
    await told('alien.json: none of its items is in this problem');
    expect(await summary()).toContain('100 min');

    await drop({ 'shop.txt': '2 2\n0 3 1 2\n1 4 0 1\n' });
    await told('makespan 6');
    expect(await verdict()).toBe('Valid');
    await drop({ 'later.json': later, 'bench.json': problem });
    await page.getByText('125 min').first().waitFor();
    await button('Undo').click();
    expect(await summary()).toMatch(/^shop/);
  });

  it('keeps markup as text', async () => {
    const compareWith = { name: MARKUP, schedule: marked.schedule };
    const { page, select, panel, verdict } = await open({ ...marked, name: MARKUP, compareWith });
    await select('__proto__');
    await page.keyboard.press('ArrowLeft');
    expect(await page.locator('h1').textContent()).toBe(MARKUP);
    expect(await page.title()).toContain(MARKUP);
    expect(await verdict()).toMatch(/^Not valid/);
    for (const name of ['Selected item', 'Broken rules', 'Comparison']) {
      expect(await panel(name)).toContain(MARKUP);
    }
    expect(await page.locator('img').count()).toBe(0);
  });

  it('draws only what is in view', async () => {
    const lanes = Array.from({ length: 2000 }, (_, n) => ({ id: `L${n}` }));
    const items = lanes.map(({ id }) => ({ id: `on ${id}`, durations: { [id]: 10 } }));
    const places = lanes.map(({ id }) => ({ id: `on ${id}`, start: 0, end: 10, lanes: [id] }));
    const { page, select } = await open({
      problem: { version: 1, lanes, items },
      schedule: { items: places },
    });
    expect((await select('on L1777')).y).toBeLessThan(700);
    const written = await page.locator('canvas').evaluate((canvas) => {
      const texts = [];
      canvas.getContext('2d').fillText = (text) => texts.push(text);
      canvas.dispatchEvent(new WheelEvent('wheel', { deltaY: 20 }));
      return texts.filter((text) => text.startsWith('on '));
    });
    expect(written).toContain('on L1777');
    expect(written.length).toBeLessThan(35);
  });
});
