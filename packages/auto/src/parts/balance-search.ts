import { Decoder, lowerBound } from '@lanebench/engine';
import { firstPlan } from '../list/first-plan.ts';
import { type Method, type Search, Standing, type Steps } from '../method.ts';
import { LanePacker } from './lane-packer.ts';
import { restrict } from './restrict.ts';

const VISITS_PER_ATTEMPT = 200_000;
const VISITS_PER_WORK = 12;
/** The work spent on ordering the items of one choice of lanes, for each item. */
const ORDERING_WORK = 1500;

/** For lanes that are all nearly full: first choose lanes that balance, then order the items. */
export function* balanceSearch(search: Search, method: Method): Steps {
  const { problem, standing, random } = search;
  const { itemCount, minLength } = problem;
  const packer = new LanePacker(problem, random);
  const everyItem = [...minLength.keys()];

  for (;;) {
    const halfway = Math.floor((standing.lowerBound + standing.makespan - 1) / 2);
    const limit = random.pick([standing.lowerBound, halfway, standing.makespan - 1]);
    const isPacked = packer.pack(limit, VISITS_PER_ATTEMPT);
    yield Math.ceil(packer.visits / VISITS_PER_WORK) + problem.modeLength.length;
    if (!isPacked) continue;

    const { modes } = packer;
    const chosen = restrict(problem, everyItem, { modes });
    const own = new Standing(itemCount);
    own.raiseBound(Math.max(limit, lowerBound(chosen)));
    yield 20 * itemCount + firstPlan(new Decoder(chosen), own);
    if (own.lowerBound >= standing.makespan) continue;

    const clock = { progress: 0, workLeft: ORDERING_WORK * itemCount };
    for (const work of method({ ...search, problem: chosen, standing: own, clock })) {
      clock.workLeft -= work;
      clock.progress = Math.min(1, 1 - clock.workLeft / (ORDERING_WORK * itemCount));
      yield work;
      if (clock.workLeft <= 0 || own.settled) break;
    }
    standing.offer({ start: own.plan.start, mode: modes }, own.makespan);
  }
}
