// How soon greedy has a verified schedule, up to ten times the size of the largest campaign.
import { runSolver } from '@lanebench/engine';
import { greedy } from '@lanebench/greedy';
import type { Problem } from '@lanebench/model';
import { machine, medianMs, publicInstance } from '../support/measure.ts';

/** Copies of a campaign on lanes of their own, which all compete for the same resources. */
function multiplied(problem: Problem, times: number): Problem {
  const suffixes = Array.from({ length: times }, (_, copy) => `#${copy}`);
  return {
    ...problem,
    lanes: suffixes.flatMap((suffix) =>
      (problem.lanes ?? []).map((lane) => ({ ...lane, id: lane.id + suffix })),
    ),
    items: suffixes.flatMap((suffix) =>
      problem.items.map(({ id, durations = {}, after, uses }) => ({
        id: id + suffix,
        durations: Object.fromEntries(
          Object.entries(durations).map(([lane, length]) => [lane + suffix, length]),
        ),
        after: after?.map((earlier) => earlier + suffix),
        uses,
      })),
    ),
  };
}

async function report(name: string, problem: Problem): Promise<void> {
  const { makespan } = await runSolver(greedy, problem);
  const ms = await medianMs(() => runSolver(greedy, problem), 5);
  console.log(
    `${name}: ${problem.items.length} items, makespan ${makespan}, median ${ms.toFixed(0)} ms`,
  );
}

console.log(machine);
for (const name of ['lhc-1', 'lhc-8', 'site-8']) {
  await report(name, await publicInstance(`campaign/${name}.json`));
}
await report('lhc-8 ten times over', multiplied(await publicInstance('campaign/lhc-8.json'), 10));
