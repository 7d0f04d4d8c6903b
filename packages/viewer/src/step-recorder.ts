import type { Placement, Step } from '@lanebench/model';

/** Keeps a solver's steps. Those past a limit are folded into one, so that a page stays small. */
export class StepRecorder {
  private readonly kept: Step[] = [];
  private readonly foldedMoves = new Map<string, Placement>();
  private foldedSteps = 0;
  private violation = 0;

  /** `room` is counted in moves. */
  constructor(private room = 200_000) {}

  readonly record = (step: Step): void => {
    this.violation = step.violation;
    if (this.room > 0) {
      this.kept.push(step);
      this.room -= Math.max(1, step.moves.length);
      return;
    }
    this.foldedSteps++;
    for (const move of step.moves) this.foldedMoves.set(move.id, move);
  };

  get steps(): readonly Step[] {
    const { kept, foldedSteps, foldedMoves, violation } = this;
    if (foldedSteps === 0) return kept;
    const action = `the last ${foldedSteps} steps, as one`;
    return [...kept, { action, moves: [...foldedMoves.values()], violation }];
  }
}
