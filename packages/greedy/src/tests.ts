import { type Compiled, type Groups, groupByKey } from '@lanebench/engine';

export const NONE = -1;

/**
 * The problem as the prototype sees it. A test is one mode of an item on one lane, so a group is
 * several tests. They are numbered lane by lane; those that hold no lane come last.
 */
export class Tests {
  readonly count: number;
  readonly item: Int32Array;
  readonly mode: Int32Array;
  /** The test's hold on its lane, or `NONE`. */
  readonly hold: Int32Array;
  /** The tests of lane l are `laneFrom[l]` up to `laneFrom[l + 1]`. */
  readonly laneFrom: Int32Array;
  readonly ofMode: Groups;

  constructor(problem: Compiled) {
    const { itemCount, laneCount, modeFrom, holdFrom, resourceHoldFrom, holdOwner } = problem;
    const items: number[] = [];
    const modes: number[] = [];
    const holds: number[] = [];
    const lanes: number[] = [];
    const add = (item: number, mode: number, hold: number) => {
      items.push(item);
      modes.push(mode);
      holds.push(hold);
      lanes.push(hold === NONE ? laneCount : holdOwner[hold]);
    };
    for (let item = 0; item < itemCount; item++) {
      for (let mode = modeFrom[item]; mode < modeFrom[item + 1]; mode++) {
        if (holdFrom[mode] === resourceHoldFrom[mode]) add(item, mode, NONE);
        for (let hold = holdFrom[mode]; hold < resourceHoldFrom[mode]; hold++)
          add(item, mode, hold);
      }
    }

    const { from, members } = groupByKey(lanes, laneCount + 1);
    this.count = members.length;
    this.item = members.map((k) => items[k]);
    this.mode = members.map((k) => modes[k]);
    this.hold = members.map((k) => holds[k]);
    this.laneFrom = from;
    this.ofMode = groupByKey(this.mode, modeFrom[itemCount]);
  }

  /** The mode's test on its first lane. It does the waiting for the whole group. */
  firstOf(mode: number): number {
    return this.ofMode.members[this.ofMode.from[mode]];
  }

  sizeOf(mode: number): number {
    return this.ofMode.from[mode + 1] - this.ofMode.from[mode];
  }
}
