import { NONE } from './tests.ts';

/** Many queues of integers, least first, with each integer in at most one. They are skew heaps. */
export class Queues {
  private readonly root: Int32Array;
  private readonly left: Int32Array;
  private readonly right: Int32Array;
  private readonly isQueued: Uint8Array;

  constructor(queueCount: number, valueCount: number) {
    this.root = new Int32Array(queueCount).fill(NONE);
    this.left = new Int32Array(valueCount);
    this.right = new Int32Array(valueCount);
    this.isQueued = new Uint8Array(valueCount);
  }

  /** Does nothing if the value is in a queue already. */
  add(queue: number, value: number): void {
    if (this.isQueued[value]) return;
    this.isQueued[value] = 1;
    this.left[value] = NONE;
    this.right[value] = NONE;
    this.root[queue] = this.merge(this.root[queue], value);
  }

  /** Removes and returns the least value, or `NONE`. */
  pop(queue: number): number {
    const least = this.root[queue];
    if (least === NONE) return NONE;
    this.isQueued[least] = 0;
    this.root[queue] = this.merge(this.left[least], this.right[least]);
    return least;
  }

  private merge(a: number, b: number): number {
    if (a === NONE || b === NONE) return Math.max(a, b);
    const { left, right } = this;
    const root = Math.min(a, b);
    for (let node = root, other = Math.max(a, b); other !== NONE; node = left[node]) {
      const child = right[node];
      right[node] = left[node];
      left[node] = child === NONE ? other : Math.min(child, other);
      other = child === NONE ? NONE : Math.max(child, other);
    }
    return root;
  }
}
