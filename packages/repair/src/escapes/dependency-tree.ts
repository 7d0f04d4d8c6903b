import type { Mover } from '../moves/mover.ts';
import type { Draft } from '../state/draft.ts';
import { Attempt } from './attempt.ts';

/** Algorithm 10: an item and all that depend on it, each after all that it depends on. */
function dependencyTree({ problem }: Draft, root: number): number[] {
  const { outFrom, outLink, linkTarget, linkLeads } = problem;
  const forDependents = (item: number, visit: (dependent: number) => void) => {
    for (let k = outFrom[item]; k < outFrom[item + 1]; k++) {
      if (linkLeads[outLink[k]]) visit(linkTarget[outLink[k]]);
    }
  };

  const parentsLeft = new Map([[root, 0]]);
  for (const item of parentsLeft.keys()) {
    forDependents(item, (next) => parentsLeft.set(next, (parentsLeft.get(next) ?? 0) + 1));
  }
  const levelByLevel = [root];
  for (const item of levelByLevel) {
    forDependents(item, (next) => {
      const left = (parentsLeft.get(next) ?? 0) - 1;
      parentsLeft.set(next, left);
      if (left === 0) levelByLevel.push(next);
    });
  }
  return levelByLevel;
}

/** Algorithm 8: lifts a violator's dependency tree, and puts it down again level by level. */
export function moveDependencyTree(draft: Draft, mover: Mover, root: number): boolean {
  const tree = dependencyTree(draft, root).filter((item) => !draft.windows.isFixed(item));
  const attempt = new Attempt(draft, tree);
  for (const item of tree) mover.settle(item);
  return attempt.conclude('dependency-tree', attempt.change < 0);
}
