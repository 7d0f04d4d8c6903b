import type { Steps } from './method.ts';

export interface Entrant {
  readonly steps: Steps;
  /** Its part of the work, relative to the others. It may change between steps. */
  share: number;
}

/** Interleaves searches by their shares, until all have ended. */
export function* mix(entrants: readonly Entrant[]): Steps {
  const running = entrants.map((entrant) => ({ entrant, spent: 0 }));
  while (running.length > 0) {
    const next = running.reduce((a, b) => (b.spent < a.spent ? b : a));
    const step = next.entrant.steps.next();
    if (step.done) {
      running.splice(running.indexOf(next), 1);
      continue;
    }
    next.spent += Math.max(1, step.value) / next.entrant.share;
    yield step.value;
  }
}
