import { type Compiled, Decoder, fromPlacements, lanesOf, NOT_FIXED } from '@lanebench/engine';
import type { Constraint, Placement, Problem } from '@lanebench/model';
import { objectionTo } from '../objection.ts';

/** Why one item starts when it does, and no earlier. */
export interface Cause {
  /** `slack` is an item that could start earlier. `start` is one at time 0. */
  readonly kind:
    | 'start'
    | 'fixed'
    | 'release'
    | 'after'
    | 'lag'
    | 'lane'
    | 'resource'
    | 'closure'
    | 'constraint'
    | 'slack';
  readonly item: string;
  readonly start: number;
  /** The items that it waits for. The next cause in a chain is about the first. */
  readonly by: readonly string[];
  /** The lane, resource or user's constraint. */
  readonly owner?: string;
  readonly message: string;
}

type Reason = Pick<Cause, 'kind' | 'owner'> & { by?: readonly string[]; words: string };

/** Finds causes in a valid schedule. */
export class Causes {
  readonly plan: Decoder;
  /** The items that let go of an owner at a time, by `owner time`. */
  private readonly leavers = new Map<string, string[]>();

  constructor(
    private readonly problem: Problem,
    private readonly compiled: Compiled,
    /** In the order of the problem's items. */
    private readonly placements: readonly Placement[],
    private readonly constraints: readonly Constraint[],
  ) {
    const { holdFrom, holdOwner, holdLength } = compiled;
    const { start, mode } = fromPlacements(problem, compiled, placements);
    this.plan = new Decoder({ ...compiled, head: compiled.release });
    for (const item of compiled.order.toSorted((a, b) => start[a] - start[b])) {
      this.plan.put(item, mode[item], start[item]);
      for (let hold = holdFrom[mode[item]]; hold < holdFrom[mode[item] + 1]; hold++) {
        const key = `${holdOwner[hold]} ${start[item] + holdLength[hold]}`;
        if (!this.leavers.has(key)) this.leavers.set(key, []);
        this.leavers.get(key)?.push(problem.items[item].id);
      }
    }
  }

  of(item: number): Cause {
    const { id } = this.problem.items[item];
    const start = this.plan.start[item];
    const {
      words,
      by = [],
      ...reason
    } = this.byTime(item) ?? this.byLink(item) ?? this.byRoom(item);
    return { ...reason, item: id, start, by, message: `"${id}" starts at ${start}, ${words}.` };
  }

  private byTime(item: number): Reason | undefined {
    const start = this.plan.start[item];
    if (this.compiled.fixedStart[item] !== NOT_FIXED)
      return { kind: 'fixed', words: 'where it is fixed' };
    if (start === 0) return { kind: 'start', words: 'the very beginning' };
    if (start > this.compiled.release[item]) return undefined;
    return { kind: 'release', words: 'the earliest time that it is allowed' };
  }

  private byLink(item: number): Reason | undefined {
    const { inFrom, outFrom, outLink, linkSource, linkTarget, linkMin, linkMax } = this.compiled;
    const { start, end } = this.plan;
    for (let link = inFrom[item]; link < inFrom[item + 1]; link++) {
      const min = linkMin[link];
      if (end[linkSource[link]] + min !== start[item]) continue;
      const { id } = this.problem.items[linkSource[link]];
      if (min === 0)
        return { kind: 'after', by: [id], words: `when "${id}", which it needs, ends` };
      const wait = min > 0 ? `after a wait of ${min} from` : `no more than ${-min} before`;
      return { kind: 'lag', by: [id], words: `${wait} the end of "${id}"` };
    }
    for (const link of outLink.subarray(outFrom[item], outFrom[item + 1])) {
      if (start[linkTarget[link]] - end[item] !== linkMax[link]) continue;
      const { id } = this.problem.items[linkTarget[link]];
      return {
        kind: 'lag',
        by: [id],
        words: `as "${id}" must start within ${linkMax[link]} of its end`,
      };
    }
    return undefined;
  }

  /** Takes the item out, and asks what would happen if it came back earlier. */
  private byRoom(item: number): Reason {
    const { plan } = this;
    const [mode, start] = [plan.mode[item], plan.start[item]];
    plan.lift(item);
    const reason =
      this.earlierGap(item, mode, start) ??
      this.busyOwner(item, mode, start) ??
      this.objection(item, mode, start - 1) ??
      slackTo(start - 1);
    plan.put(item, mode, start);
    return reason;
  }

  private earlierGap(item: number, own: number, start: number): Reason | undefined {
    const { plan, problem, compiled } = this;
    for (let mode = compiled.modeFrom[item]; mode < compiled.modeFrom[item + 1]; mode++) {
      const gap = plan.earliestStart(item, mode, plan.readyAt(item));
      if (gap >= start || gap + compiled.modeLength[mode] > plan.end[item]) continue;
      if (plan.lateness(item, mode, gap) > 0 || this.objection(item, mode, gap)) continue;
      return slackTo(gap, mode === own ? undefined : lanesOf(problem, compiled, item, mode));
    }
    return undefined;
  }

  private busyOwner(item: number, mode: number, start: number): Reason | undefined {
    const { holdFrom, holdOwner, holdAmount, laneCount, capacity } = this.compiled;
    const { closureFrom, closureStart, closureEnd } = this.compiled;
    const { lanes = [], resources = [] } = this.problem;
    for (let hold = holdFrom[mode]; hold < holdFrom[mode + 1]; hold++) {
      const index = holdOwner[hold];
      if (this.plan.timelines.earliestFit(index, start - 1, 1, holdAmount[hold]) < start) continue;
      const kind = index < laneCount ? 'lane' : 'resource';
      const owner = (lanes[index] ?? resources[index - laneCount]).id;
      const ready = `It is ready at ${this.plan.readyAt(item)}, but no earlier gap fits it`;
      const closure = closureEnd
        .subarray(closureFrom[index], closureFrom[index + 1])
        .indexOf(start);
      if (closure >= 0) {
        const since = closureStart[closureFrom[index] + closure];
        const words = `when the ${kind} "${owner}", unavailable from ${since}, is back. ${ready}`;
        return { kind: 'closure', owner, words };
      }
      const by = this.leavers.get(`${index} ${start}`) ?? [];
      const share =
        capacity[index] > 1 ? ` (it needs ${holdAmount[hold]} of ${capacity[index]})` : '';
      return {
        kind,
        owner,
        by,
        words: `when "${by[0]}" frees the ${kind} "${owner}"${share}. ${ready}`,
      };
    }
    return undefined;
  }

  private objection(index: number, mode: number, start: number): Reason | undefined {
    const { problem, compiled, constraints, placements } = this;
    if (constraints.length === 0) return undefined;
    const item = problem.items[index];
    const end = start + compiled.modeLength[mode];
    const placed = {
      id: item.id,
      start,
      end,
      lanes: lanesOf(problem, compiled, index, mode),
      item,
    };
    const others = placements.map((other, k) => ({ ...other, item: problem.items[k] }));
    const found = objectionTo(placed, others, constraints);
    return (
      found && {
        kind: 'constraint',
        owner: found.rule,
        by: found.by,
        words: `as any earlier ${found.words}`,
      }
    );
  }
}

function slackTo(start: number, lanes?: readonly string[]): Reason {
  const where = lanes ? ` on ${lanes.map((id) => `"${id}"`).join(' and ')}` : '';
  return { kind: 'slack', words: `though it could start at ${start}${where}` };
}
