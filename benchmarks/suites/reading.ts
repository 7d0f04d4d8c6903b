import { readProblem, toJson } from '@lanebench/formats';
import { generate, generateCampaign } from '@lanebench/generators';
import type { Problem } from '@lanebench/model';
import { stringify } from 'yaml';
import { machine, medianMs } from '../support/measure.ts';

/** Lanes, durations and order: the bulk of a real table. */
function tableOf({ items }: Problem): string {
  const rows = items.flatMap(({ id, durations, duration = 0, after = [] }) =>
    Object.entries(durations ?? { '': duration }).map((cells) => [id, ...cells, after.join('|')]),
  );
  return `id,lane,duration,after\n${rows.join('\n')}\n`;
}

const [problem, campaign] = [generate('lhc'), generateCampaign('lhc')];
const files = {
  'problem.json': toJson(problem),
  'problem.csv': tableOf(problem),
  'campaign.json': toJson(campaign),
  'campaign.yaml': stringify(campaign),
};

const rows = [];
for (const [source, text] of Object.entries(files)) {
  const bytes = new TextEncoder().encode(text);
  const ms = await medianMs(() => readProblem(bytes, { source, onWarning() {} }), 3);
  rows.push({ file: source, kB: Math.round(bytes.length / 1000), ms: Math.round(ms) });
}
console.log(`Reading the full lhc campaign, ${problem.items.length} items. ${machine}`);
console.table(rows);
