import type { Run } from '@lanebench/engine';
import { ANY_MODE, type Plan, UserRules } from '@lanebench/engine';
import type { Problem } from '@lanebench/model';

export interface Objection {
  readonly rule: string;
  readonly violation: number;
}

/** The first hard rule of a user that is against this place, given the items in the plan. */
export type FindObjection = (item: number, mode: number, start: number) => Objection | undefined;

/** Every item must be asked about before it enters the plan: that tells the rules where it is. */
export function objectionFinder(problem: Problem, run: Run, plan: Plan): FindObjection {
  const hard = run.constraints.filter(({ soft }) => !soft);
  if (hard.length === 0) return () => undefined;
  const rules = new UserRules(problem, run.compiled, hard);
  for (let item = 0; item < plan.mode.length; item++) {
    if (plan.mode[item] !== ANY_MODE) rules.place(item, plan.mode[item], plan.start[item]);
  }

  return (item, mode, start) => {
    rules.place(item, mode, start);
    for (const rule of rules.itemRules) {
      const violation = rules.itemViolation(item, rule);
      if (violation > 0) return { rule: rule.name, violation };
    }
    // From the back, because items tend to start in order and the latest is the likeliest to clash.
    const partners = rules.partners[item];
    for (let k = partners.length - 1; k >= 0; k--) {
      if (plan.mode[partners[k].other] === ANY_MODE) continue;
      const violation = rules.pairViolation(item, partners[k]);
      if (violation > 0) return { rule: partners[k].rule.name, violation };
    }
    return undefined;
  };
}
