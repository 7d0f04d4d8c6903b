import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

import { chromiumPath, describeIfFound, lanebench, launchChromium } from '@lanebench/testing';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { EXPERIMENTS, MARKUP } from './experiments.ts';
import { resultFolder, rowsOf } from './rows.ts';

/** Runs in the page: each label that leaves its figure or overlaps another. */
function layoutFaults() {
  const faults = document.documentElement.scrollWidth > innerWidth ? ['the page is too wide'] : [];
  for (const svg of document.querySelectorAll('figure svg')) {
    const frame = svg.getBoundingClientRect();
    if (frame.width === 0) continue;
    if (/NaN|Infinity|undefined/.test(svg.outerHTML)) faults.push(`${svg.ariaLabel}: a bad number`);
    const labels = [...svg.querySelectorAll('text')].map((text) => ({
      text: text.textContent,
      box: text.getBoundingClientRect(),
    }));
    const shared = (a, b) => [
      Math.min(a.right, b.right) - Math.max(a.left, b.left),
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
    ];
    for (const [index, { text, box }] of labels.entries()) {
      const [width, height] = shared(box, frame);
      if (width < box.width - 0.5 || height < box.height - 0.5)
        faults.push(`${svg.ariaLabel}: ${text} is clipped`);
      const other = labels.slice(0, index).find((one) => Math.min(...shared(box, one.box)) > 1.5);
      if (other) faults.push(`${svg.ariaLabel}: ${text} overlaps ${other.text}`);
    }
  }
  return faults;
}

describeIfFound('the page in Chromium', chromiumPath, 'Chromium is not on the PATH', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  async function open(folder) {
    const page = await browser.newPage();
    // By the built command, because the test runner leaves out style sheets.
    expect(lanebench(['report', folder]).stderr).toBe('');
    const address = pathToFileURL(join(folder, 'index.html')).href;
    const troubles = [];
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on(
      'request',
      (request) =>
        /^(blob|data):/.test(request.url()) ||
        request.url() === address ||
        troubles.push(request.url()),
    );
    onTestFinished(async () => {
      await page.close();
      expect(troubles).toEqual([]);
    });
    await page.goto(address);
    return page;
  }

  test.each(Object.keys(EXPERIMENTS))(
    '%s: no label is clipped or overlaps, wide or narrow',
    async (name) => {
      const page = await open(resultFolder(EXPERIMENTS[name]));
      for (const width of [1100, 360]) {
        await page.setViewportSize({ width, height: 800 });
        expect(await page.evaluate(layoutFaults)).toEqual([]);
      }
    },
  );

  test('names with markup stay text, in the page and in a figure on its own', async () => {
    const page = await open(resultFolder(rowsOf({ [MARKUP]: [100] }, () => ({ family: MARKUP }))));
    expect(await page.textContent('#answer')).toContain('</svg><script>alert("x")</script>');
    expect(await page.locator('script').count()).toBe(2);
    const svg = await page
      .locator('#figure-gap-by-family a')
      .first()
      .evaluate((link) => link.href);
    const figure = await browser.newPage();
    await figure.goto(svg);
    expect(await figure.locator('parsererror, script').count()).toBe(0);
    expect(await figure.locator('text').first().textContent()).toContain('<script>');
  });

  test('the table of instances sorts by number, with failures last, and leads to a Gantt chart', async () => {
    const rows = rowsOf({ a: [1000, 'crash', 900, 12_000] });
    const folder = resultFolder(rows);
    const store = (kind, name, data) => {
      mkdirSync(join(folder, kind));
      writeFileSync(join(folder, kind, `${name}.json`), JSON.stringify({ version: 1, ...data }));
    };
    store('problems', rows[2].instanceHash, {
      lanes: [{ id: 'rig' }],
      items: [{ id: 'soak', durations: { rig: 900 } }],
    });
    store('schedules', rows[2].key, {
      items: [{ id: 'soak', start: 0, end: 900, lanes: ['rig'] }],
    });

    const page = await open(folder);
    const table = page.locator('#table-instances');
    for (const order of [
      ['i3', 'i1', 'i4', 'i2'],
      ['i4', 'i1', 'i3', 'i2'],
    ]) {
      await table.getByRole('button', { name: /^a\b/ }).click();
      expect(await table.locator('td:first-child').allTextContents()).toEqual(order);
    }
    await table.getByRole('button', { name: 'i3' }).click();
    await page.waitForSelector('dialog[open] a[download$="png"][href]');
    expect(await page.getAttribute('dialog img', 'alt')).toContain('i3: makespan 900 by a, seed 1');
  });
});
