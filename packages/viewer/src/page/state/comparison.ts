import type { Problem } from '@lanebench/model';
import { computed, signal } from '@preact/signals';
import type { NamedSchedule } from '../../page-data.ts';
import { differencesOf } from '../plan/differences.ts';
import { judge } from '../plan/judge.ts';
import { opened } from './history.ts';
import { frame } from './replay.ts';
import { problem, settled } from './shown.ts';

const chosen = signal<{ readonly problem: Problem; readonly other?: NamedSchedule }>({
  problem: opened.problem,
  other: opened.compareWith,
});

/** The schedule drawn beneath the plan. It waits while another problem, or a replay, is shown. */
export const other = computed(() =>
  chosen.value.problem === problem.value && !frame.value ? chosen.value.other : undefined,
);

export const otherJudgement = computed(
  () => other.value && judge(problem.value, other.value.schedule, opened),
);

export const differences = computed(() =>
  other.value ? differencesOf(settled.value, other.value.schedule) : [],
);
export const differentIds = computed(() => new Set(differences.value.map(({ id }) => id)));

export function compareWith(schedule: NamedSchedule | undefined): void {
  chosen.value = { problem: problem.value, other: schedule };
}
