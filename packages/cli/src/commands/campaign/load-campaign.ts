import { type Campaign, isCampaign, parseCampaign } from '@lanebench/campaign';
import { loadData } from '@lanebench/formats/node';
import { InputError } from '@lanebench/model';
import type { ProblemFlags } from '../../flags.ts';

/** Nothing, if the file is not a campaign. What else it is, or what is wrong, is for `loadProblem`. */
export async function loadCampaign(
  file: string,
  flags: ProblemFlags,
): Promise<Campaign | undefined> {
  if (!['campaign', 'json'].includes(flags.format ?? 'json') || /\.(csv|tsv|xlsx)$/i.test(file))
    return undefined;
  const data = await loadData(file, flags).catch((error) => {
    if (!(error instanceof InputError)) throw error;
  });
  return isCampaign(data) ? parseCampaign(data, file) : undefined;
}
