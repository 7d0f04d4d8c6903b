import type { Constraint } from '@lanebench/model';
import type { ConstraintMap } from '../state/constraint-map.ts';
import type { Draft } from '../state/draft.ts';
import { nextStartThatHolds } from './probe.ts';

/** Rules that recur, such as "by day" and "by night", can pass an item on for ever. */
const MOST_ROUNDS = 200;

export interface Quest {
  readonly item: number;
  readonly mode: number;
  readonly latest: number;
  /** Which of the users' rules are to hold. */
  readonly counts: (rule: Constraint) => boolean;
}

/** The first start at which an item, whose load is off, breaks no rule; or Infinity. */
export function firstClearStart(draft: Draft, quest: Quest): number {
  const { problem, windows, links, users } = draft;
  const { item, mode } = quest;
  const length = problem.modeLength[mode];
  const latest = links.notAfter(item, length, Math.min(quest.latest, windows.latest(item, mode)));
  let start = links.notBefore(item, length, windows.earliest(item));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const withRoom = firstRoom(draft, mode, start, latest);
    if (withRoom > latest) break;
    start = users ? passUserRules(draft, users, { ...quest, latest }, withRoom) : withRoom;
    if (start === withRoom) return start;
  }
  return Infinity;
}

function firstRoom(draft: Draft, mode: number, from: number, latest: number): number {
  const { holdFrom, holdOwner, holdLength, holdAmount } = draft.problem;
  let start = from;
  for (let before = -1; start > before && start <= latest; ) {
    before = start;
    for (let hold = holdFrom[mode]; hold < holdFrom[mode + 1]; hold++) {
      const profile = draft.occupancy.profiles[holdOwner[hold]];
      start = profile.firstRoom(start, latest, holdLength[hold], holdAmount[hold]);
      draft.ledger.work++;
    }
  }
  return start;
}

/** Moves on from a start past each rule that objects, once round all the rules. */
function passUserRules(draft: Draft, users: ConstraintMap, quest: Quest, from: number): number {
  const { layout, problem } = draft;
  const { item, mode, latest, counts } = quest;
  let start = from;
  const pass = (value: () => number, hints?: number[]) => {
    const violationAt = (time: number) => {
      users.rules.place(item, mode, time);
      return value();
    };
    if (start > latest || violationAt(start) === 0) return;
    start = nextStartThatHolds(violationAt, start, latest, hints);
  };

  for (const rule of users.rules.itemRules) {
    if (counts(rule)) pass(() => users.itemValue(item, rule));
  }
  const partners = users.rules.partners[item].filter(({ rule }) => counts(rule));
  for (const partner of partners.sort((a, b) => layout.start[a.other] - layout.start[b.other])) {
    const theirs = layout.start[partner.other];
    const edges = [theirs - problem.modeLength[mode], theirs, layout.end(partner.other)];
    pass(() => users.pairValue(item, partner), edges);
  }
  return start;
}
