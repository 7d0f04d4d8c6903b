import { type Compiled, Decoder, NOT_FIXED } from '@lanebench/engine';

/**
 * Decodes one candidate, holding items back until every lag is kept. If a schedule has these modes
 * and starts its items in this order, no start here ever passes that schedule's. So the result is
 * no longer than it, and trying every candidate is exact.
 */
export class EarliestPlan {
  readonly decoder: Decoder;
  private readonly notBefore: Float64Array;

  constructor(private readonly problem: Compiled) {
    this.decoder = new Decoder(problem);
    this.notBefore = new Float64Array(problem.itemCount);
  }

  /** Forgets what was held back for the candidate before. */
  reset(): void {
    this.notBefore.fill(0);
  }

  /** One pass. It is `held back` if another pass could still end before `limit`. */
  attempt(order: Int32Array, modes: Int32Array, limit: number): 'valid' | 'held back' | 'hopeless' {
    const { decoder, notBefore } = this;
    const { deadline, fixedStart } = this.problem;
    decoder.reset(modes);
    for (const item of order) {
      if (fixedStart[item] === NOT_FIXED) decoder.place(item, modes[item], notBefore[item]);
      else if (decoder.start[item] > fixedStart[item]) return 'hopeless';
      if (decoder.end[item] > deadline[item] || decoder.end[item] >= limit) return 'hopeless';
    }
    return decoder.excess === 0 ? 'valid' : this.holdBack();
  }

  private holdBack(): 'held back' | 'hopeless' {
    const { linkSource, linkTarget, linkMin, linkMax, fixedStart } = this.problem;
    const { start, end } = this.decoder;
    for (let link = 0; link < linkMin.length; link++) {
      const gap = start[linkTarget[link]] - end[linkSource[link]];
      if (gap >= linkMin[link] && gap <= linkMax[link]) continue;
      const isTooClose = gap < linkMin[link];
      const early = isTooClose ? linkTarget[link] : linkSource[link];
      if (fixedStart[early] !== NOT_FIXED) return 'hopeless';
      const delay = isTooClose ? linkMin[link] - gap : gap - linkMax[link];
      this.notBefore[early] = Math.max(this.notBefore[early], start[early] + delay);
    }
    return 'held back';
  }
}
