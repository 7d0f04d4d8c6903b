import { type Campaign, compileCampaign, type TestPlan } from '@lanebench/campaign';
import { Random, readSetting } from '@lanebench/engine';
import type { Problem } from '@lanebench/model';
import { FULL_SECTOR, sectorCircuits, withLock } from './circuits.ts';
import { FAMILIES, type Family } from './families.ts';
import { rulesFor, siteBudgets } from './rules.ts';

export interface LhcOptions {
  /** Default: 196 for each sector. */
  readonly circuits?: number;
  /** Default: one for each 196 circuits, or 8 if `circuits` is not given either. */
  readonly sectors?: number;
  /** Default 1. */
  readonly seed?: number;
  /** Some circuits are locked, or become free late. Default true. */
  readonly locks?: boolean;
  /** Phases wait for the analysis of earlier tests. Default true. */
  readonly analysis?: boolean;
  /** Site-wide power and experts tie the sectors together. Default true. */
  readonly budgets?: boolean;
}

/** A powering campaign modelled on the LHC's. It is not CERN's data. */
export function lhcCampaign(options: LhcOptions = {}): Campaign {
  const { seed = 1, locks = true, analysis = true, budgets = true } = options;
  const { circuits, sectors } = sizeOf(options);
  const [random, lockRandom] = [new Random(seed), new Random(seed, 1)];
  const systems = Array.from({ length: sectors }, (_, index) => index)
    .flatMap((index) =>
      sectorCircuits(`S${index + 1}`, Math.ceil((circuits - index) / sectors), random),
    )
    .map((system) => (locks ? withLock(system, lockRandom) : system));
  const testNames = new Set(systems.flatMap(({ durations = {} }) => Object.keys(durations)));
  return {
    version: 1,
    name: `lhc-like-${circuits}`,
    timeUnit: 'min',
    systems,
    plans: FAMILIES.map((family) => planFor(family, analysis, budgets)),
    ...(budgets && { resources: siteBudgets(circuits / FULL_SECTOR) }),
    ...rulesFor(systems, testNames),
  };
}

export function lhcProblem(options: LhcOptions = {}): Problem {
  return compileCampaign(lhcCampaign(options)).problem;
}

function sizeOf(options: LhcOptions) {
  const count = (key: 'circuits' | 'sectors', fallback: number) =>
    Number(
      readSetting(
        `option "${key}"`,
        { default: 0, min: 1, integer: true },
        options[key] ?? fallback,
      ),
    );
  const circuits = count('circuits', FULL_SECTOR * count('sectors', 8));
  return { circuits, sectors: count('sectors', Math.max(1, Math.round(circuits / FULL_SECTOR))) };
}

function planFor(family: Family, withAnalysis: boolean, withBudgets: boolean): TestPlan {
  const phases = family.phases.map((phase) => ({
    ...phase,
    tests: phase.tests.map(({ name, minutes, analysis, repeat = 1, power, attended }) => ({
      name,
      duration: minutes,
      ...(repeat > 1 && { repeat }),
      ...(withAnalysis && analysis ? { analysis } : {}),
      ...(withBudgets && (power || attended)
        ? { uses: { ...(power && { power }), ...(attended && { experts: 1 }) } }
        : {}),
    })),
  }));
  return { id: family.id, for: { family: family.id }, phases };
}
