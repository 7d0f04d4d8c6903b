import type { Draft } from '../state/draft.ts';

/** The items that must move together, or why they cannot. */
export type Convoy =
  | { readonly items: number[] }
  /** These pull each other along until the last pulls on one that has already moved. */
  | { readonly circle: number[] }
  | { readonly blockedBy: number };

/**
 * The recursion of algorithm 9: shifts an item, locks it, and goes on with the partners that it
 * now violates more. The plan is left as it is.
 * @param distance Negative for a shift to the left.
 */
export function gatherConvoy(
  draft: Draft,
  root: number,
  distance: number,
  canShift: (item: number) => boolean,
): Convoy {
  /** The locked items, each with the one that pulled it along. */
  const pulledBy = new Map([[root, -1]]);
  const shifted = new Set<number>();
  for (const item of pulledBy.keys()) {
    if (!canShift(item)) return { blockedBy: item };
    let circle: number[] | undefined;
    comparePairs(draft, item, distance, (other, together, ahead, behind) => {
      if (shifted.has(other)) {
        if (together > behind()) circle ??= pathTo(item, pulledBy);
      } else if (ahead > together && !pulledBy.has(other)) {
        pulledBy.set(other, item);
      }
    });
    if (circle) return { circle };
    shifted.add(item);
  }
  return { items: [...shifted] };
}

function pathTo(last: number, pulledBy: Map<number, number>): number[] {
  const path = [];
  for (let item = last; item >= 0; item = pulledBy.get(item) ?? -1) path.push(item);
  return path.reverse();
}

/** A pair's hard violation as it is, with only this item shifted, and with only the other. */
type Comparison = (other: number, together: number, ahead: number, behind: () => number) => void;

function comparePairs(draft: Draft, item: number, distance: number, visit: Comparison): void {
  const { layout, links, users } = draft;
  const compare = (other: number, valueAt: (offset: number) => number) =>
    visit(other, valueAt(0), valueAt(distance), () => valueAt(-distance));

  for (let tie = links.from[item]; tie < links.from[item + 1]; tie++) {
    compare(links.other[tie], (offset) =>
      links.violationOfTie(tie, layout.start[item] + offset, layout.length(item)),
    );
  }
  if (!users) return;
  const show = (shown: number, delay: number) =>
    users.rules.place(shown, layout.mode[shown], layout.start[shown] + delay);
  for (const partner of users.rules.partners[item]) {
    if (partner.rule.soft) continue;
    compare(partner.other, (offset) => {
      // Rules never see a time below 0: going left is the other going right.
      const delayed = offset < 0 ? partner.other : item;
      show(delayed, Math.abs(offset));
      const value = users.pairValue(item, partner);
      show(delayed, 0);
      return value;
    });
  }
}
