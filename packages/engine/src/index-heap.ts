/**
 * A priority queue of the integers below `keys.length`: least key first, then least integer.
 * The caller owns `keys`, and calls `update` after changing one.
 */
export class IndexHeap {
  size = 0;
  private readonly heap: Int32Array;
  private readonly slotOf: Int32Array;

  constructor(readonly keys: Float64Array) {
    this.heap = new Int32Array(keys.length);
    this.slotOf = new Int32Array(keys.length).fill(-1);
  }

  has(index: number): boolean {
    return this.slotOf[index] >= 0;
  }

  peek(): number {
    return this.heap[0];
  }

  pop(): number {
    const first = this.heap[0];
    this.remove(first);
    return first;
  }

  /** Adds the index, or moves it to where its key now belongs. */
  update(index: number): void {
    this.settle(index, this.has(index) ? this.slotOf[index] : this.size++);
  }

  remove(index: number): void {
    const slot = this.slotOf[index];
    if (slot < 0) return;
    this.slotOf[index] = -1;
    const last = this.heap[--this.size];
    if (last !== index) this.settle(last, slot);
  }

  clear(): void {
    while (this.size > 0) this.slotOf[this.heap[--this.size]] = -1;
  }

  private precedes(a: number, b: number): boolean {
    return this.keys[a] < this.keys[b] || (this.keys[a] === this.keys[b] && a < b);
  }

  private settle(index: number, from: number): void {
    const { heap, slotOf, size } = this;
    let slot = from;
    while (slot > 0 && this.precedes(index, heap[(slot - 1) >> 1])) {
      heap[slot] = heap[(slot - 1) >> 1];
      slotOf[heap[slot]] = slot;
      slot = (slot - 1) >> 1;
    }
    for (let child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && this.precedes(heap[child + 1], heap[child])) child++;
      if (!this.precedes(heap[child], index)) break;
      heap[slot] = heap[child];
      slotOf[heap[slot]] = slot;
      slot = child;
    }
    heap[slot] = index;
    slotOf[index] = slot;
  }
}
