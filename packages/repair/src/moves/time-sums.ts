/** A sum for each distinct time. Unlike a `Map`, it allocates nothing for a large number. */
export class TimeSums {
  private times = new Float64Array(0);
  private sums = new Float64Array(0);
  private readonly usedSlots: number[] = [];
  private shift = 0;

  /** Empties the table, and makes room for this many times. */
  clear(room: number): void {
    for (const slot of this.usedSlots) this.times[slot] = Number.NaN;
    this.usedSlots.length = 0;
    if (this.times.length > 2 * room) return;
    this.shift = Math.clz32(2 * room + 1);
    this.times = new Float64Array(2 ** (32 - this.shift)).fill(Number.NaN);
    this.sums = new Float64Array(this.times.length);
  }

  add(time: number, value: number): void {
    const slot = this.slotOf(time);
    if (this.times[slot] !== time) {
      this.times[slot] = time;
      this.sums[slot] = 0;
      this.usedSlots.push(slot);
    }
    this.sums[slot] += value;
  }

  /** For a time that was added. */
  sumAt(time: number): number {
    return this.sums[this.slotOf(time)];
  }

  sortedTimes(): Float64Array {
    const sorted = new Float64Array(this.usedSlots.length);
    for (let k = 0; k < sorted.length; k++) sorted[k] = this.times[this.usedSlots[k]];
    return sorted.sort();
  }

  private slotOf(time: number): number {
    const { times } = this;
    let slot = Math.imul(time | 0, 0x9e3779b1) >>> this.shift;
    while (times[slot] !== time && !Number.isNaN(times[slot]))
      slot = (slot + 1) & (times.length - 1);
    return slot;
  }
}
