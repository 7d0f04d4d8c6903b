import {
  type Outcome,
  type Plan,
  planMakespan,
  type Run,
  resolveSettings,
  toPlacements,
  UserRules,
} from '@lanebench/engine';
import type { ClaimedSchedule, Problem } from '@lanebench/model';
import { repair } from '@lanebench/repair';
import { firstPlan } from '../list/first-plan.ts';
import { listSearch } from '../list/list-search.ts';
import { warmStart } from '../list/warm-start.ts';
import type { Standing } from '../method.ts';
import { Team } from '../team/team.ts';
import { RuleDecoder } from './rule-decoder.ts';

/** With soft rules, the search ends here and repair has the rest of the budget. */
const POLISH_FROM = 0.85;

/**
 * Users' rules are code that cannot go to another thread, and that only two methods can call:
 * ruin and recreate, and repair for the rules that waiting does not satisfy.
 */
export async function searchWithRules(
  problem: Problem,
  run: Run,
  standing: Standing,
): Promise<Outcome> {
  const { compiled, constraints, budget } = run;
  const decoder = new RuleDecoder(compiled, new UserRules(problem, compiled, constraints));
  const repairFrom = (from?: ClaimedSchedule, within = compiled) =>
    repair.search(problem, {
      ...run,
      from,
      compiled: within,
      threads: 1,
      best: Infinity,
      settings: resolveSettings(repair),
      // Reaching the bound ends a search for makespan, but not the care for soft rules.
      spend: (work) => budget.spend(work),
      proceed: async (work) => (await run.proceed(work)) || budget.spend(0),
      offerPlan(plan: Plan) {
        standing.offer(plan, planMakespan(compiled, plan));
        run.offerPlan(plan);
      },
    });

  run.spend(warmStart(problem, run, decoder, standing) + firstPlan(decoder, standing));
  if (standing.makespan < run.best) run.offerPlan(standing.plan);
  const failure = standing.makespan === Infinity ? await repairFrom(run.from) : undefined;
  if (failure && 'infeasible' in failure) return failure;

  const hasSoftRules = constraints.some(({ soft }) => soft);
  const team = new Team(run, standing, (search) => listSearch(search, decoder), 1);
  await team.search(hasSoftRules ? POLISH_FROM : Infinity);
  if (standing.makespan === Infinity) return failure;
  if (!hasSoftRules) return;
  // Wishes are granted as far as the makespan allows.
  const deadline = compiled.deadline.map((end) => Math.min(end, standing.makespan));
  const items = toPlacements(problem, compiled, standing.plan);
  await repairFrom({ items }, { ...compiled, deadline, openEnded: false });
}
