import { fitPowerLaw, type PowerLaw } from '@lanebench/statistics';
import { groupBy } from '@lanebench/viewer';
import { greatest, least, unique } from '../lists.ts';
import { metBudget } from './budgets.ts';
import type { Contest } from './contest.ts';
import type { Point } from './curves.ts';
import { entryOn } from './field.ts';
import type { Instance } from './instances.ts';
import { RUNTIME } from './measure.ts';

/** How the runtime of one solver grows with the number of items. */
export interface Growth {
  readonly solver: string;
  /** Size and runtime, for each instance on which every run ended by itself with a schedule. */
  readonly finished: readonly Point[];
  /** The same where a budget stopped a run. That time says nothing of growth, and is not fitted. */
  readonly stopped: readonly Point[];
  /** How many instances are neither, because a run gave no schedule. */
  readonly failed: number;
  readonly fit?: PowerLaw;
  /** The least and greatest size that the fit rests on. */
  readonly fitted: readonly [from: number, to: number];
}

export interface GrowthGroup {
  readonly name: string;
  readonly growths: readonly Growth[];
}

/** With a few items the time is all overhead, which would flatten the line. */
export const FEWEST_ITEMS = 10;

function growthOf(instances: readonly Instance[], solver: string): Growth {
  const [finished, stopped]: Point[][] = [[], []];
  for (const instance of instances) {
    const entry = entryOn(instance, solver);
    if (entry.missed > 0) continue;
    (entry.runs.some(metBudget) ? stopped : finished).push([instance.size, RUNTIME.of(entry)]);
  }
  const ran = instances.filter(({ entries }) => entries.has(solver)).length;
  const sizes = finished.map(([size]) => size);
  const fitted = [least(sizes), greatest(sizes)] as const;
  const fit = fitted[1] >= 2 * fitted[0] ? fitPowerLaw(finished) : undefined;
  return { solver, finished, stopped, failed: ran - finished.length - stopped.length, fit, fitted };
}

/** One group for each family with three sizes, and one for all instances if there are others. */
export function growthGroups({ instances, solvers }: Contest): GrowthGroup[] {
  const usable = instances.filter(
    ({ size, isInfeasible }) => size >= FEWEST_ITEMS && !isInfeasible,
  );
  const sizesIn = (group: readonly Instance[]) => unique(group.map(({ size }) => size)).length;
  const families = [...groupBy(usable, ({ family }) => family)];
  const groups = families.filter(([, members]) => sizesIn(members) >= 3);
  if (groups.length < families.length && sizesIn(usable) > 1) {
    groups.unshift([families.length > 1 ? 'all families' : families[0][0], usable]);
  }
  return groups
    .map(([name, members]) => ({
      name,
      growths: solvers
        .map((solver) => growthOf(members, solver))
        .filter(({ finished, stopped }) => finished.length + stopped.length > 0),
    }))
    .filter(({ growths }) => growths.length > 0);
}
