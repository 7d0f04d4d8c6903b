import { type Decoder, fromPlacements, latestStarts, Orderer, type Run } from '@lanebench/engine';
import type { Problem } from '@lanebench/model';
import type { Standing } from '../method.ts';
import { RETRIES } from './first-plan.ts';

/** Schedules the items in the order of the earlier schedule, if there is one. Returns the work done. */
export function warmStart(
  problem: Problem,
  run: Run,
  decoder: Decoder,
  standing: Standing,
): number {
  if (!run.from?.items) return 0;
  const { compiled } = run;
  const { placed } = decoder;
  const earlier = fromPlacements(problem, compiled, run.from.items);
  const latest = latestStarts(compiled, standing.lowerBound);
  const keys = earlier.start.map((start, item) => (Number.isNaN(start) ? latest[item] : start));
  decoder.decodeWithRetries(new Orderer(compiled).sort(keys), RETRIES, earlier.mode);
  if (decoder.excess === 0) standing.offer(decoder, decoder.makespan);
  return decoder.placed - placed;
}
