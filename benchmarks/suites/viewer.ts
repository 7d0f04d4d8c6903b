// How soon the viewer opens the largest campaign, and how smoothly it pans, in headless Chromium.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { solve } from '@lanebench/api';
import { quantile } from '@lanebench/statistics';
import { ganttSvg, viewerPage } from '@lanebench/viewer';
import type { Page } from 'playwright-core';
import { launchChromium } from '../../packages/testing/src/browser.ts';
import { machine, medianMs, publicInstance } from '../support/measure.ts';

const FRAMES = 90;
const viewport = { width: 1920, height: 1080 };

const problem = await publicInstance('campaign/site-8.json');
const schedule = await solve(problem);
if (!schedule.items) throw new Error(`There is no schedule to show. ${schedule.reason}`);
const html = await viewerPage({ name: 'site-8', problem, schedule });
const folder = mkdtempSync(join(tmpdir(), 'lanebench-'));
const file = join(folder, 'site-8.html');
writeFileSync(file, html);
const browser = await launchChromium();

/** A new tab with nothing cached, up to the first frame that has the chart and the verdict. */
async function open(): Promise<Page> {
  const page = await browser.newPage({ viewport });
  await page.goto(pathToFileURL(file).href);
  await page.locator('.verdict[data-state=valid]').waitFor();
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  return page;
}

/** The time from each frame to the next, with a turn of the wheel in every one. */
function panFrames(page: Page): Promise<number[]> {
  return page.locator('canvas').evaluate(async (canvas, frames) => {
    const times: number[] = [];
    for (let frame = 0; frame <= frames; frame++) {
      const deltaX = frame < frames / 2 ? 8 : -8;
      canvas.dispatchEvent(new WheelEvent('wheel', { deltaX, deltaY: 40 }));
      await new Promise(requestAnimationFrame);
      times.push(performance.now());
    }
    return times.slice(1).map((time, index) => time - times[index]);
  }, FRAMES);
}

async function reportPanning(view: string, page: Page): Promise<void> {
  const frames = await panFrames(page);
  const [median, slow] = [0.5, 0.95].map((share) => quantile(frames, share).toFixed(1));
  console.log(`frame while panning, ${view}: median ${median} ms, 95th percentile ${slow} ms`);
}

try {
  console.log(`${machine}, Chromium ${browser.version()} without a GPU, 1920 x 1080`);
  console.log(
    `site-8: ${problem.items.length} items, page of ${(html.length / 1e6).toFixed(1)} MB`,
  );
  const openMs = await medianMs(async () => (await open()).close(), 5);
  console.log(`open a tab, draw and close it: median ${openMs.toFixed(0)} ms (target: under 2000)`);

  const page = await open();
  await reportPanning('readable rows', page);
  await page.getByRole('button', { name: 'Fit' }).click();
  await reportPanning('all rows at once', page);
  await page.getByRole('button', { name: 'Resources' }).click();
  await reportPanning('by resource', page);

  const svgMs = await medianMs(() => ganttSvg(problem, schedule));
  const kilobytes = ganttSvg(problem, schedule).length / 1e3;
  console.log(`static chart: median ${svgMs.toFixed(0)} ms, ${kilobytes.toFixed(0)} kB`);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
