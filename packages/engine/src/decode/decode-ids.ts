import type { Placement, Problem } from '@lanebench/model';
import type { Compiled } from '../compile/compiled.ts';
import { indexById } from '../compile/index-by-id.ts';
import { toPlacements } from '../plan.ts';
import { Decoder } from './decoder.ts';
import { Orderer } from './orderer.ts';

const TRIES = 20;

/** The list decoder in plain terms, for solvers written outside the project. */
export function decoderOfIds(problem: Problem, compiled: Compiled) {
  const indexOf = indexById(problem.items);
  const orderer = new Orderer(compiled);
  const decoder = new Decoder(compiled);
  return (ids: readonly string[]): Placement[] | undefined => {
    const ranks = new Float64Array(compiled.itemCount).fill(ids.length);
    ids.forEach((id, rank) => {
      if (indexOf(id) < 0) throw new RangeError(`decode() was given "${id}", which is not an item`);
      ranks[indexOf(id)] = rank;
    });
    decoder.decodeWithRetries(orderer.sort(ranks), TRIES);
    return decoder.excess === 0 ? toPlacements(problem, compiled, decoder) : undefined;
  };
}
