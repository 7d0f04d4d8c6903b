import { type Compiled, compile, NOT_FIXED } from '@lanebench/engine';
import type { Durations, Interval, Item, Lag } from '@lanebench/model';

export interface Changes {
  /** A relaxation: only owners marked 1 limit their load, and an item that chooses its lanes takes none. */
  readonly onlyOwners?: Uint8Array;
  /** Each item keeps only this mode. */
  readonly modes?: Int32Array;
}

/** The problem of just these items, numbered in this order. Modes keep their order too. */
export function restrict(
  problem: Compiled,
  members: readonly number[],
  changes: Changes = {},
): Compiled {
  const { modeFrom, modeLength, holdFrom, resourceHoldFrom, holdOwner, holdLength, holdAmount } =
    problem;
  const { onlyOwners } = changes;
  const owners = new Map<string, number>();
  const holdsOf = (from: number, to: number, values: Float64Array): Durations => {
    const held: Record<string, number> = {};
    for (let hold = from; hold < to; hold++) {
      const owner = holdOwner[hold];
      const isShed = onlyOwners?.[owner] === 0;
      if (isShed && problem.closureFrom[owner] === problem.closureFrom[owner + 1]) continue;
      // A copy for this hold alone sheds the capacity, but keeps the closures.
      const id = isShed ? `h${hold}` : `o${owner}`;
      owners.set(id, owner);
      held[id] = values[hold];
    }
    return held;
  };

  const items = members.map((item): Item => {
    const modes = changes.modes
      ? [changes.modes[item]]
      : Array.from({ length: modeFrom[item + 1] - modeFrom[item] }, (_, k) => modeFrom[item] + k);
    const longest = modes.reduce((a, b) => (modeLength[b] > modeLength[a] ? b : a));
    const isRelaxed = onlyOwners && modes.length > 1;
    return {
      id: String(item),
      duration: changes.modes ? modeLength[longest] : problem.minLength[item],
      alternatives: isRelaxed
        ? undefined
        : modes.map((mode) => holdsOf(holdFrom[mode], resourceHoldFrom[mode], holdLength)),
      uses: holdsOf(resourceHoldFrom[longest], holdFrom[longest + 1], holdAmount),
      release: problem.release[item],
      deadline: problem.deadline[item],
      fixedStart: problem.fixedStart[item] === NOT_FIXED ? undefined : problem.fixedStart[item],
    };
  });

  const described = [...owners].map(([id, owner]) => ({
    id,
    isLane: owner < problem.laneCount,
    capacity: problem.capacity[owner],
    unavailable: closuresOf(problem, owner),
  }));
  return compile({
    version: 1,
    items,
    lanes: described.filter(({ isLane }) => isLane),
    resources: described.filter(({ isLane }) => !isLane),
    lags: lagsAmong(problem, members),
  });
}

function closuresOf(
  { closureFrom, closureStart, closureEnd }: Compiled,
  owner: number,
): Interval[] {
  const closures: Interval[] = [];
  for (let k = closureFrom[owner]; k < closureFrom[owner + 1]; k++)
    closures.push([closureStart[k], closureEnd[k]]);
  return closures;
}

function lagsAmong(
  { inFrom, linkSource, linkMin, linkMax }: Compiled,
  members: readonly number[],
): Lag[] {
  const isMember = new Set(members);
  const lags: Lag[] = [];
  for (const item of members) {
    for (let link = inFrom[item]; link < inFrom[item + 1]; link++) {
      if (!isMember.has(linkSource[link])) continue;
      lags.push({
        from: String(linkSource[link]),
        to: String(item),
        min: linkMin[link],
        max: linkMax[link],
      });
    }
  }
  return lags;
}
