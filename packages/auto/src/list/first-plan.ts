import { type Decoder, latestStarts, Orderer } from '@lanebench/engine';
import type { Standing } from '../method.ts';

/** How many items may be pushed later to make one item's lags hold. */
export const RETRIES = 60;

/** List scheduling, the item with the earliest latest start first. Returns the work done. */
export function firstPlan(decoder: Decoder, standing: Standing): number {
  const { problem, placed } = decoder;
  const order = new Orderer(problem).sort(latestStarts(problem, standing.lowerBound));
  decoder.decodeWithRetries(order, RETRIES);
  if (decoder.excess === 0) standing.offer(decoder, decoder.makespan);
  return decoder.placed - placed;
}
