import { ANY_MODE, type Compiled, Decoder, type UserRules } from '@lanebench/engine';

/** Starts that are tried for one item before its rules count as missed. */
const MOST_TRIES = 400;

/** A list decoder that also waits until users' hard rules allow an item. */
export class RuleDecoder extends Decoder {
  /** The next start worth trying, after `violation` has found one wanting. */
  private hint = 0;
  private checks = 0;

  constructor(
    problem: Compiled,
    private readonly rules: UserRules,
  ) {
    super({ ...problem, openEnded: false });
  }

  override put(item: number, mode: number, start: number): void {
    super.put(item, mode, start);
    this.rules.place(item, mode, start);
    this.placed += this.checks >> 3;
    this.checks &= 7;
  }

  override earliestStart(item: number, mode: number, ready: number): number {
    const first = super.earliestStart(item, mode, ready);
    for (
      let start = first, tries = 0;
      tries < MOST_TRIES && Number.isSafeInteger(2 * start);
      tries++
    ) {
      if (this.violation(item, mode, start) === 0) return start;
      start = super.earliestStart(item, mode, this.hint);
    }
    return first;
  }

  override lateness(item: number, mode: number, start: number): number {
    return super.lateness(item, mode, start) + this.violation(item, mode, start);
  }

  private violation(item: number, mode: number, start: number): number {
    const { rules } = this;
    rules.place(item, mode, start);
    let total = 0;
    this.hint = start + 1;
    for (const rule of rules.itemRules) {
      const value = rule.soft ? 0 : rules.itemViolation(item, rule);
      total += value;
      this.hint = Math.max(this.hint, start + Math.ceil(value));
    }
    for (const partner of rules.partners[item]) {
      if (partner.rule.soft || this.mode[partner.other] === ANY_MODE) continue;
      const value = rules.pairViolation(item, partner);
      if (value === 0) continue;
      total += value;
      const end = this.end[partner.other];
      this.hint = Math.max(this.hint, end > start ? end : start + Math.ceil(value));
    }
    this.checks += 1 + rules.partners[item].length;
    return total;
  }
}
