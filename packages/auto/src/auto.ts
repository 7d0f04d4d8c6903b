import { Decoder, defineSolver } from '@lanebench/engine';
import { describeClash } from './clash-finder.ts';
import { firstPlan } from './list/first-plan.ts';
import { warmStart } from './list/warm-start.ts';
import { Standing } from './method.ts';
import { portfolio } from './portfolio.ts';
import { searchWithRules } from './rules/search-with-rules.ts';
import { serve } from './team/serve.ts';
import { Team } from './team/team.ts';

export const auto = defineSolver({
  name: 'auto',
  summary:
    'The default: a first plan at once, then shorter ones, on all cores, by methods that suit the problem.',
  honoursConstraints: true,
  defaultTimeLimit: 3,
  serve,
  async search(problem, run) {
    const standing = new Standing(problem.items.length);
    standing.raiseBound(run.lowerBound);
    if (run.constraints.length > 0) return searchWithRules(problem, run, standing);

    const decoder = new Decoder(run.compiled);
    run.spend(warmStart(problem, run, decoder, standing) + firstPlan(decoder, standing));
    if (standing.makespan < Infinity) run.offerPlan(standing.plan);

    await new Team(run, standing, portfolio).search();
    if (standing.lowerBound === Infinity) return { infeasible: await describeClash(problem, run) };
  },
});
