import { emptyPlan, Orderer, type Plan } from '@lanebench/engine';
import { makespanOf, type Placement, verify } from '@lanebench/model';
import type { Held } from '../adapter/holds.ts';
import { Mender } from '../replan/mender.ts';
import { asPlanned, byRank, compact, type Dispatch, following } from './dispatch.ts';
import { Edition } from './edition.ts';
import type { Ledger } from './ledger.ts';
import { Outlook } from './outlook.ts';
import { type Remainder, remainderOf } from './remainder.ts';
import { type Answer, mendSlowly, type SolverOptions, solveOrFallBack } from './solver-chain.ts';
import { endOf } from './task.ts';

export interface SessionPlan {
  readonly now: number;
  /** `feasible` is verified. With the others, `reason` takes the place of `items` and `makespan`. */
  readonly status: 'feasible' | 'infeasible' | 'unknown';
  /** Who made it: `replan`, the session's solver or `greedy`. */
  readonly solver: string;
  /** Why the prototype had to answer, if it did. */
  readonly fallback?: string;
  readonly reason?: string;
  readonly makespan?: number;
  /** Started items as they ran or are expected to, and waiting ones as planned. */
  readonly items?: readonly Placement[];
  readonly held: readonly Held[];
  /** The waiting items whose place differs from that in the plan before. */
  readonly moved: readonly string[];
}

/** Keeps a session's plan, on its tasks. */
export class Planner {
  hasPlanned = false;
  private current?: { outlook: Outlook; mender: Mender };
  private order?: Int32Array;

  constructor(
    private readonly ledger: Ledger,
    private readonly options: SolverOptions,
  ) {}

  /** Good until it is asked for again. */
  outlook(): Outlook {
    const { outlook } = this.tools();
    outlook.refresh();
    return outlook;
  }

  private tools() {
    const { ledger } = this;
    if (this.current?.outlook.edition.number !== ledger.edition) {
      const outlook = new Outlook(ledger, new Edition(ledger));
      this.current = { outlook, mender: new Mender(outlook) };
      this.order = undefined;
    }
    return this.current;
  }

  /** As eager as is sure to keep the rest of the plan feasible. */
  dispatch(outlook: Outlook): Dispatch {
    if (outlook.isLenient) return byRank(outlook, this.orderOf(outlook));
    const eager = this.ledger.constraints.length === 0 && compact(outlook, this.orderOf(outlook));
    return following(eager && eager.excess === 0 ? eager : asPlanned(outlook), outlook.now);
  }

  /** The items by rank. Those without one go last. */
  private orderOf({ tasks, problem }: Outlook): Int32Array {
    this.order ??= new Orderer(problem).sort(tasks.map(({ rank = Infinity }) => rank));
    return this.order;
  }

  /** @param shortest Asks the solver, rather than keep items where they were. */
  async plan(outlook: Outlook, shortest: boolean): Promise<SessionPlan> {
    const remainder = remainderOf(outlook);
    const isFresh = shortest || !this.hasPlanned;
    const from = isFresh && this.hasPlanned ? this.compacted(outlook, remainder) : undefined;
    const mended = isFresh ? undefined : await this.mend(outlook, remainder);
    const answer = mended?.items ? mended : await solveOrFallBack(remainder, from, this.options);
    return this.adopt(outlook, answer, answer !== mended);
  }

  private compacted(outlook: Outlook, { standIns }: Remainder): Placement[] {
    return placementsOf(outlook, compact(outlook, this.orderOf(outlook))).concat(standIns);
  }

  /** The quick way, with nothing to compile, and failing that the slow one. */
  private async mend(outlook: Outlook, remainder: Remainder): Promise<Answer> {
    const earlier = emptyPlan(outlook.tasks.length);
    outlook.tasks.forEach(({ planned }, item) => {
      earlier.start[item] = planned ? planned.start : Number.NaN;
      if (planned) earlier.mode[item] = outlook.plannedMode(item);
    });
    const mended = this.tools().mender.mend(earlier, true);
    const items = placementsOf(outlook, mended ?? earlier).concat(remainder.standIns);
    const isValid = mended && verify(remainder.problem, { items }, remainder.constraints).valid;
    return isValid
      ? { solver: 'replan', status: 'feasible', items }
      : mendSlowly(remainder, items, this.options);
  }

  private adopt(outlook: Outlook, answer: Answer, isReranked: boolean): SessionPlan {
    const { now, tasks, isLeftOut } = outlook;
    const { solver, fallback, reason } = answer;
    const held = Array.from(outlook.held, ([item, reason]) => ({
      id: tasks[item].item.id,
      reason,
    }));
    const common = { now, solver, ...(fallback && { fallback }), held };
    if (!answer.items)
      return {
        ...common,
        status: answer.status === 'infeasible' ? 'infeasible' : 'unknown',
        reason,
        moved: [],
      };

    const waiting = tasks.filter((_, item) => !isLeftOut[item]);
    const places = inOrderOf(waiting, answer.items);
    const moved: string[] = [];
    waiting.forEach((task, k) => {
      if (task.planned && !isSamePlace(task.planned, places[k])) moved.push(task.item.id);
      task.planned = places[k];
      // Mending sends items into gaps. Were that to lower their rank, the campaign would drift.
      if (!isReranked && task.rank !== undefined) return;
      task.rank = places[k].start;
      this.order = undefined;
    });
    this.hasPlanned = true;
    const items = tasks
      .flatMap((task) => (task.run ? { ...task.run, end: endOf(task, now) } : []))
      .concat(places);
    return { ...common, status: 'feasible', makespan: makespanOf(items), items, moved };
  }
}

function placementsOf(outlook: Outlook, plan: Plan): Placement[] {
  const placements: Placement[] = [];
  outlook.tasks.forEach(({ item: { id, alternatives }, planned }, item) => {
    const [start, mode] = [plan.start[item], plan.mode[item]];
    if (outlook.isLeftOut[item] || mode < 0) return;
    const end = start + outlook.problem.modeLength[mode];
    if (planned?.start === start && !alternatives) placements.push(planned);
    else placements.push({ id, start, end, lanes: Object.keys(outlook.choiceOf(item, mode)) });
  });
  return placements;
}

function inOrderOf(tasks: Outlook['tasks'], placements: readonly Placement[]): Placement[] {
  if (tasks.every(({ item }, k) => item.id === placements[k].id))
    return placements.slice(0, tasks.length);
  const byId = new Map(placements.map((placement) => [placement.id, placement]));
  return tasks.map(({ item }) => byId.get(item.id) as Placement);
}

function isSamePlace(a: Placement, b: Placement): boolean {
  if (a.start !== b.start || a.lanes.length !== b.lanes.length) return false;
  return a === b || a.lanes.every((lane) => b.lanes.includes(lane));
}
