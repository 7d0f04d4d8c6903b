import type { Contest } from '../analysis/contest.ts';
import { type Estimate, FEWEST_FOR_INTERVAL } from '../analysis/estimate.ts';
import { type Family, type Field, solvedBy } from '../analysis/field.ts';
import type { Instance } from '../analysis/instances.ts';
import { gapsOf, meanGap, meanRuntime, runtimesOf, tally } from '../analysis/standing.ts';
import type { Figure, Panel } from '../drawing/figure.ts';
import { stripsPanel } from '../drawing/rows.ts';
import { percentScale, type Scale, timeScale } from '../drawing/scales.ts';
import { present, unique } from '../lists.ts';
import { count, duration, exact, percent } from '../words.ts';

interface Quantity {
  readonly values: (instances: readonly Instance[], solver: string) => number[];
  readonly estimate: (field: Field, solver: string) => Estimate | undefined;
  readonly format: (value: number) => string;
  readonly scale: (values: number[], family: Family) => Scale;
}

export function familyTitle({ name, instances }: Family): string {
  return `${name} (${instances.length === 1 ? instances[0].name : count(instances.length, 'instance')})`;
}

/** `Gap to best known`, or whatever the references of these instances are. */
export function gapLabel({ instances }: Field, opening = 'Gap'): string {
  const kinds = unique(present(instances.map(({ reference }) => reference?.kind)));
  return `${opening} to ${kinds.sort().join(' or ')}`;
}

/** What stands in place of a mean where a run failed. */
export function failureRemark(instances: readonly Instance[], solver: string): string {
  const { runs, solved } = tally(instances, solver);
  return `${exact(runs - solved)}/${exact(runs)} failed`;
}

function panelsOf({ families }: Contest, { values, estimate, format, scale }: Quantity): Panel[] {
  return families.flatMap((family) => {
    const rows = family.solvers.map((solver) => {
      const mean = estimate(family, solver);
      const remark = mean ? format(mean.value) : failureRemark(family.instances, solver);
      return { solver, values: values(solvedBy(family, solver), solver), estimate: mean, remark };
    });
    if (rows.every((row) => row.values.length === 0)) return [];
    return [{ ...stripsPanel(rows, (all) => scale(all, family)), title: familyTitle(family) }];
  });
}

const reading = (mean: string) =>
  `Ticks are instances. The symbol and the number are the ${mean}, and the line its 95% bootstrap ` +
  `interval (from ${FEWEST_FOR_INTERVAL} instances). A solver with a run that gave no schedule has no mean in that family.`;

export function gapFigure(contest: Contest): Figure {
  return {
    name: 'gap-by-family',
    title: 'Makespan gap by family',
    caption: `Less is better. ${reading('mean')}`,
    panels: panelsOf(contest, {
      values: gapsOf,
      estimate: meanGap,
      format: percent,
      scale: (values, family) => percentScale(gapLabel(family), values),
    }),
  };
}

export function runtimeFigure(contest: Contest): Figure {
  return {
    name: 'runtime-by-family',
    title: 'Runtime by family',
    caption: reading('geometric mean'),
    panels: panelsOf(contest, {
      values: runtimesOf,
      estimate: meanRuntime,
      format: duration,
      scale: (values) => timeScale('Runtime', values),
    }),
  };
}
