import { makespanOf, type Step } from '@lanebench/model';
import { batch, computed, effect, signal } from '@preact/signals';
import { frameAt } from '../plan/frames.ts';
import { opened } from './history.ts';

/** A solver's steps. While there are any, the chart shows one of them in place of the plan. */
export const steps = signal<readonly Step[]>(opened.steps ?? []);
export const stepIndex = signal(Math.max(0, steps.value.length - 1));
export const isPlaying = signal(false);

export const frame = computed(() =>
  steps.value.length > 0 ? frameAt(steps.value, stepIndex.value) : undefined,
);

/** The latest end in any step, so that the axis holds still. */
export const replayEnd = computed(() =>
  steps.value.reduce((latest, { moves }) => Math.max(latest, makespanOf(moves)), 0),
);

export function goToStep(index: number): void {
  stepIndex.value = Math.max(0, Math.min(index, steps.value.length - 1));
}

export function showSteps(recorded: readonly Step[]): void {
  batch(() => {
    isPlaying.value = false;
    stepIndex.value = 0;
    steps.value = recorded;
  });
}

export function togglePlaying(): void {
  if (stepIndex.value === steps.value.length - 1) goToStep(0);
  isPlaying.value = !isPlaying.value;
}

const PLAYING_MS = 20_000;

// Few steps go slowly enough to follow. Many are skipped through, so that playing ends soon.
effect(() => {
  if (!isPlaying.value) return undefined;
  const count = steps.value.length;
  const pause = Math.max(80, Math.min(700, PLAYING_MS / count));
  const timer = setInterval(() => {
    goToStep(stepIndex.value + Math.ceil((count * pause) / PLAYING_MS));
    if (stepIndex.value === count - 1) isPlaying.value = false;
  }, pause);
  return () => clearInterval(timer);
});
