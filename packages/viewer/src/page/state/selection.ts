import { computed, signal } from '@preact/signals';
import { placementsOf } from '../plan/plan.ts';
import { rulesOn } from '../plan/rules.ts';
import { items, problem, settled } from './shown.ts';

export const selectedId = signal<string>();

export const selected = computed(() =>
  selectedId.value === undefined ? undefined : items.value.get(selectedId.value),
);

export const selectedRules = computed(() =>
  selected.value ? rulesOn(selected.value, problem.value, placementsOf(settled.value)) : [],
);
