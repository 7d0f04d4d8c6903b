import type { System } from '@lanebench/campaign';
import type { Random } from '@lanebench/engine';
import { FAMILIES, type Family } from './families.ts';

export const FULL_SECTOR = FAMILIES.reduce((sum, { circuits }) => sum + circuits, 0);

/** The circuits of one sector, with the families in their usual proportions. */
export function sectorCircuits(sector: string, count: number, random: Random): System[] {
  let left = count;
  return FAMILIES.flatMap((family, index) => {
    const step = family.sharing.pair ?? 1;
    const share = Math.max(1, Math.round((family.circuits * count) / FULL_SECTOR / step)) * step;
    const isLast = index === FAMILIES.length - 1;
    const size = isLast ? left : Math.min(share, left - (left % step));
    left -= size;
    return Array.from({ length: size }, (_, position) => circuit(family, sector, position, random));
  });
}

function circuit(family: Family, sector: string, position: number, random: Random): System {
  const equipment = Object.entries(family.sharing).map(([attribute, sharers]) => [
    attribute,
    `${sector}.${family.id}.${1 + Math.floor(position / sharers)}`,
  ]);
  const durations = family.phases
    .flatMap(({ tests }) => tests)
    .map(({ name, minutes }) => [name, Math.round(minutes * (0.7 + 0.6 * random.next()))]);
  return {
    id: `${sector}.${family.id}.${position + 1}`,
    attributes: { family: family.id, sector, ...Object.fromEntries(equipment) },
    durations: Object.fromEntries(durations),
  };
}

/** Locks a few circuits for some hours, frees a few late, and locks the odd small one for good. */
export function withLock(system: System, random: Random): System {
  const draw = random.next();
  const from = 30 * random.below(40);
  if (draw < 0.02) return { ...system, unavailable: [[from, from + 60 * random.between(1, 6)]] };
  if (draw < 0.04) return { ...system, notBefore: 30 * random.between(1, 12) };
  const isSmall = system.attributes?.rack !== undefined;
  return draw < 0.043 && isSmall ? { ...system, locked: 'earth fault' } : system;
}
