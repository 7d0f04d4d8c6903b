import type { Plan, Random } from '@lanebench/engine';

export interface Member extends Plan {
  readonly cost: number;
}

/** Good plans that differ from each other. */
export class Population<Kind extends Member> {
  readonly members: Kind[] = [];

  /** Two members, which differ if there are two. */
  parents(random: Random): [Kind, Kind] {
    const { members } = this;
    const first = random.below(members.length);
    const second = random.below(members.length - 1);
    return [members[first], members[second < first ? second : second + 1] ?? members[first]];
  }

  /** A newcomer competes with the members within `radius` of it, or else with the worst. */
  admit(newcomer: Kind, size: number, radius: number): void {
    const { members } = this;
    if (members.length >= size && newcomer.cost > members[size - 1].cost) return;
    const isNear = (member: Kind) => areWithin(radius, newcomer, member);
    let place = 0;
    for (; place < members.length && members[place].cost < newcomer.cost; place++) {
      if (isNear(members[place])) return;
    }
    const worse = members.splice(place).filter((member) => !isNear(member));
    members.push(newcomer, ...worse);
    members.length = Math.min(members.length, size);
  }
}

/** Whether the starts of two plans differ by at most `radius` in all. */
function areWithin(radius: number, a: Plan, b: Plan): boolean {
  let sum = 0;
  for (let item = 0; item < a.start.length && sum <= radius; item++) {
    sum += Math.abs(a.start[item] - b.start[item]);
  }
  return sum <= radius;
}
