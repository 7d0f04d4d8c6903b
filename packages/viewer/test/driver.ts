import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromiumPath, describeIfFound, launchChromium, scratchFolder } from '@lanebench/testing';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { viewerPage } from '../src/index.ts';
import { problem, schedule } from './examples.ts';

/** A suite with one browser. It gets `open(data)`, which gives a driver of a fresh page. */
export function describeInChromium(title, suite) {
  describeIfFound(title, chromiumPath, 'Chromium is not installed', () => {
    let browser;
    let context;
    beforeAll(async () => {
      browser = await launchChromium();
      context = await browser.newContext({ viewport: { width: 1300, height: 700 }, offline: true });
      context.setDefaultTimeout(90_000);
    });
    afterAll(() => browser?.close());
    suite((data) => open(context, { name: 'bench.json', problem, schedule, ...data }));
  });
}

async function open(context, data) {
  const folder = scratchFolder({ 'page.html': await viewerPage(data) });
  const page = await context.newPage();
  const mishaps = [];
  page.on('pageerror', (error) => mishaps.push(error.message));
  page.on(
    'request',
    (request) => /^(file|blob):/.test(request.url()) || mishaps.push(request.url()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(mishaps).toEqual([]);
  });
  await page.goto(pathToFileURL(join(folder, 'page.html')).href);
  return driverOf(page);
}

function driverOf(page) {
  const button = (name) => page.getByRole('button', { name, exact: true }).first();
  const ring = () => page.locator('.ring').first().boundingBox();
  return {
    page,
    button,
    /** The box of the selected item. */
    ring,
    panel: (name) => page.getByRole('region', { name }).innerText(),
    verdict: () => page.locator('header .verdict').innerText(),
    start: () => page.getByRole('spinbutton', { name: 'Start' }).inputValue().then(Number),
    told: (text) => page.locator('.message', { hasText: text }).waitFor(),

    /** Selects an item by search, and gives its box. */
    async select(id) {
      const search = page.getByRole('searchbox');
      await search.fill(id);
      await search.press('Enter');
      await search.fill('');
      await search.press('Escape');
      return ring();
    },

    async download(name) {
      const [file] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
      return JSON.parse(readFileSync(await file.path(), 'utf8'));
    },

    /** Drops files on a zone. Objects are written as JSON. */
    async drop(files, purpose = 'open') {
      const dataTransfer = await page.evaluateHandle((json) => {
        const transfer = new DataTransfer();
        for (const [name, content] of Object.entries(JSON.parse(json))) {
          const text = typeof content === 'string' ? content : JSON.stringify(content);
          transfer.items.add(new File([text], name));
        }
        return transfer;
      }, JSON.stringify(files));
      await page.dispatchEvent('canvas', 'dragover', { dataTransfer });
      await page.dispatchEvent(`[data-purpose=${purpose}]`, 'drop', { dataTransfer });
    },

    /** The canvas's colour at a point of the page, as `#rrggbb`, or `faded` or `none`. */
    colourAt: (x, y) =>
      page.locator('canvas').evaluate(
        (canvas, [x, y]) => {
          const { left, top } = canvas.getBoundingClientRect();
          const [r, g, b, alpha] = canvas
            .getContext('2d')
            .getImageData(x - left, y - top, 1, 1).data;
          if (alpha < 255) return alpha === 0 ? 'none' : 'faded';
          return `#${((r << 16) | (g << 8) | b).toString(16).padStart(6, '0')}`;
        },
        [x, y],
      ),
  };
}
