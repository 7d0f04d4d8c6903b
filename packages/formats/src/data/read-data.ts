import { type Problem, parseProblem } from '@lanebench/model';
import { checkSize } from '../limits.ts';
import type { Context } from '../options.ts';
import { quote } from '../text/places.ts';
import { parseData } from './parse-data.ts';

const MOST_HELD_SHOWN = 10;

async function readCampaign(data: unknown, context: Context): Promise<Problem | undefined> {
  const { source, format, warn } = context;
  const { compileCampaign, isCampaign, parseCampaign } = await import('@lanebench/campaign');
  if (format !== 'campaign' && !isCampaign(data)) return undefined;
  const { problem, held } = compileCampaign(parseCampaign(data, source), source);
  checkSize(problem, source);
  for (const { id, reason } of held.slice(0, MOST_HELD_SHOWN)) {
    warn(source, `${quote(id)} is held, and left out of the plan: ${reason}`);
  }
  if (held.length > MOST_HELD_SHOWN) {
    warn(source, `${held.length} items are held in all. The problem's meta.held lists them.`);
  }
  return problem;
}

/** A problem or a campaign, in JSON or YAML. */
export async function readData(text: string, context: Context): Promise<Problem> {
  const { source, format } = context;
  const data = await parseData(text, source);
  const mayBeCampaign = format === 'campaign' || !('items' in Object(data));
  const compiled = mayBeCampaign ? await readCampaign(data, context) : undefined;
  if (compiled) return compiled;
  checkSize(data, source);
  return parseProblem(data, source);
}
