import { Decoder, lowerBound } from '@lanebench/engine';
import { firstPlan } from '../list/first-plan.ts';
import { type Method, type Search, Standing, type Steps } from '../method.ts';
import { Balancer } from './balancer.ts';
import { restrict } from './restrict.ts';

const MOVES_PER_STEP = 5000;
const STEPS_TO_COOL = 12;
/** The work spent on ordering the items of one choice of lanes, for each item. */
const ORDERING_WORK = 500;

/** For lanes that are all nearly full: first choose lanes that balance, then order the items. */
export function* balanceSearch(search: Search, method: Method): Steps {
  const { problem, standing, random } = search;
  const { itemCount, minLength } = problem;
  const balancer = new Balancer(problem, random);
  const everyItem = [...minLength.keys()];
  const meanLength = minLength.reduce((a, b) => a + b) / itemCount;

  for (;;) {
    const limit = Math.floor((standing.lowerBound + standing.makespan - 1) / 2);
    balancer.reset(standing.plan.mode, limit);
    for (let step = 0; step < STEPS_TO_COOL && (step === 0 || balancer.overload > 0); step++) {
      const heat = 0.03 * meanLength * 0.7 ** step;
      for (
        let move = 0;
        move < MOVES_PER_STEP && (move < itemCount || balancer.overload > 0);
        move++
      ) {
        balancer.step(-heat * Math.log(1 - random.next()));
      }
      yield MOVES_PER_STEP / 3;
    }

    const { modes } = balancer;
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
