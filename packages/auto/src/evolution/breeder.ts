import type { Compiled, Random } from '@lanebench/engine';

/** Crossover and mutation of item orders. Each item stays after those that lead it. */
export class Breeder {
  private readonly position: Int32Array;

  constructor(
    private readonly problem: Compiled,
    private readonly random: Random,
  ) {
    this.position = new Int32Array(problem.itemCount);
  }

  /** A stretch of the father's order stays whole. The items on each side go as the mother has them. */
  cross(father: Int32Array, mother: Int32Array, child: Int32Array): void {
    const { position, random } = this;
    const count = child.length;
    const a = random.below(count + 1);
    const b = random.below(count + 1);
    const from = Math.min(a, b);
    const to = Math.max(a, b);
    for (let k = 0; k < count; k++) position[father[k]] = k;
    child.set(father);
    for (let k = 0, early = 0, late = to; k < count; k++) {
      const at = position[mother[k]];
      if (at < from) child[early++] = mother[k];
      else if (at >= to) child[late++] = mother[k];
    }
  }

  /** Moves random items, each to a random place between its leaders and its followers. */
  shake(order: Int32Array, moves: number): void {
    const { position, random } = this;
    const { inFrom, outFrom, outLink, linkSource, linkTarget, linkLeads } = this.problem;
    for (let k = 0; k < order.length; k++) position[order[k]] = k;
    for (let move = 0; move < moves; move++) {
      const item = random.below(order.length);
      let first = 0;
      let last = order.length - 1;
      for (let link = inFrom[item]; link < inFrom[item + 1]; link++) {
        if (linkLeads[link]) first = Math.max(first, position[linkSource[link]] + 1);
      }
      for (let k = outFrom[item]; k < outFrom[item + 1]; k++) {
        if (linkLeads[outLink[k]]) last = Math.min(last, position[linkTarget[outLink[k]]] - 1);
      }
      const to = random.between(first, last);
      const step = to > position[item] ? 1 : -1;
      for (let k = position[item]; k !== to; k += step) {
        order[k] = order[k + step];
        position[order[k]] = k;
      }
      order[to] = item;
      position[item] = to;
    }
  }
}
