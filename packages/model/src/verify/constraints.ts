import { type Constraint, checkedViolation } from '../constraint.ts';
import type { Entries, Report } from './fault.ts';

/** Users' hard rules. Predictions are not consulted: only the rule itself decides. */
export function checkConstraints(rules: readonly Constraint[], entries: Entries, report: Report) {
  for (const rule of rules.filter(({ soft }) => !soft)) {
    const placed = [...entries.values()];
    for (const a of placed) {
      if (rule.on === 'item') {
        const value = checkedViolation(rule, rule.violation(a));
        if (value === 0) continue;
        const message = `"${a.id}" at ${a.start} breaks "${rule.name}" by ${value}`;
        report(rule.name, [a.id], [a.start], message);
        continue;
      }
      for (const b of placed) {
        if (a === b || (rule.matters && !rule.matters(a.item, b.item))) continue;
        const value = checkedViolation(rule, rule.violation(a, b));
        if (value === 0) continue;
        const message = `"${a.id}" at ${a.start} and "${b.id}" at ${b.start} break "${rule.name}" by ${value}`;
        report(rule.name, [a.id, b.id], [a.start, b.start], message);
      }
    }
  }
}
