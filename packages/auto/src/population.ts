import type { Plan, Random } from '@lanebench/engine';

export interface Member extends Plan {
  readonly cost: number;
}

/** Good plans that differ from each other. */
export class Population<Kind extends Member> {
  readonly members: Kind[] = [];

  constructor(private readonly distance: (a: Kind, b: Kind, enough: number) => number) {}

  /** Two different members. With `picky`, each is the better of two. */
  parents(random: Random, picky = false): [Kind, Kind] {
    const { members } = this;
    const draw = (count: number) =>
      Math.min(random.below(count), picky ? random.below(count) : count);
    const first = draw(members.length);
    const second = draw(members.length - 1);
    return [members[first], members[second < first ? second : second + 1] ?? members[first]];
  }

  /** A newcomer competes with the members within `radius` of it, or else with the worst. */
  admit(newcomer: Kind, size: number, radius: number): void {
    const { members } = this;
    if (members.length >= size && newcomer.cost > members[size - 1].cost) return;
    const isNear = (member: Kind) => this.distance(newcomer, member, radius) <= radius;
    let place = 0;
    for (; place < members.length && members[place].cost < newcomer.cost; place++) {
      if (isNear(members[place])) return;
    }
    const worse = members.splice(place).filter((member) => !isNear(member));
    members.push(newcomer, ...worse);
    members.length = Math.min(members.length, size);
  }
}

/** By how much the starts of two plans differ in all. It stops counting beyond `enough`. */
export function startDistance(a: Plan, b: Plan, enough = Infinity): number {
  let sum = 0;
  for (let item = 0; item < a.start.length && sum <= enough; item++) {
    sum += Math.abs(a.start[item] - b.start[item]);
  }
  return sum;
}
