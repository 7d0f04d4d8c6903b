import type { Campaign, Exclusion, Grouping, System } from '@lanebench/campaign';
import type { Interval, Resource } from '@lanebench/model';

const DAY = 1440;

const EXCLUSIONS: readonly Exclusion[] = [
  {
    id: 'qps',
    per: 'qps',
    tests: ['detector', 'slow-abort', 'extraction', 'heater-firing', 'splice-scan'],
    groupsCountOnce: true,
  },
  { id: 'rack', per: 'rack', tests: ['converter', 'power-cut'] },
  { id: 'feedbox', per: 'feedbox', tests: ['lead-check', 'extraction'] },
  // Either test may quench a magnet, and a sector's cryogenics recover from one at a time.
  { id: 'cryo', per: 'sector', tests: ['heater-firing', 'training'], groupsCountOnce: true },
];

const PAIRS: Grouping = {
  id: 'pair',
  per: 'pair',
  tests: ['heater-firing', 'ramp', 'training', 'flat-top'],
};

/** The rules on the equipment and tests that these systems have. A small campaign lacks some. */
export function rulesFor(
  systems: readonly System[],
  testNames: ReadonlySet<string>,
): Pick<Campaign, 'exclusions' | 'groups'> {
  const applicable = <Rule extends Exclusion | Grouping>(rules: readonly Rule[]) =>
    rules
      .filter(({ per = '' }) => systems.some(({ attributes = {} }) => per in attributes))
      .map((rule) => ({ ...rule, tests: rule.tests?.filter((name) => testNames.has(name)) }));
  return { exclusions: applicable(EXCLUSIONS), groups: applicable([PAIRS]) };
}

/** Power and experts for the whole site, sized to be about as scarce as the controllers. */
export function siteBudgets(fullSectors: number): Resource[] {
  const nights = [0, 1, 2].map((day): Interval => [day * DAY + 960, day * DAY + 1260]);
  return [
    { id: 'power', capacity: Math.max(20, Math.round(36 * fullSectors)) },
    { id: 'experts', capacity: Math.max(2, Math.round(1.5 * fullSectors)), unavailable: nights },
  ];
}
