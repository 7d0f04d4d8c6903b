import type { Problem } from '@lanebench/model';
import { type Compiled, NOT_FIXED, type Windows } from './compiled.ts';
import { compileLinks, findPrecedence } from './links.ts';
import { longestPaths } from './longest-paths.ts';
import { compileModes } from './modes.ts';
import { compileOwners } from './owners.ts';

function compileWindows({ items }: Problem): Windows {
  const release = new Float64Array(items.length);
  const deadline = new Float64Array(items.length);
  const fixedStart = new Float64Array(items.length);
  items.forEach((item, index) => {
    release[index] = Math.max(item.release ?? 0, item.fixedStart ?? 0);
    deadline[index] = item.deadline ?? Infinity;
    fixedStart[index] = item.fixedStart ?? NOT_FIXED;
  });
  return { itemCount: items.length, release, deadline, fixedStart };
}

/** Compiles a well-formed problem. Solve the result only if `findClash` finds nothing. */
export function compile(problem: Problem): Compiled {
  const owners = compileOwners(problem);
  const modes = compileModes(problem, owners);
  const links = compileLinks(problem);
  const windows = compileWindows(problem);
  const network = { ...windows, ...modes, ...links, ...findPrecedence(links, modes.minLength) };

  const heads = longestPaths(network, 'forward', windows.release.slice());
  const tails = longestPaths(network, 'backward', new Float64Array(windows.itemCount));
  return {
    ...network,
    ...owners,
    head: heads.distance,
    tail: tails.distance,
    hasCycle: heads.onCycle >= 0,
    openEnded:
      !network.linkLeads.includes(0) &&
      links.linkMax.every((max) => max === Infinity) &&
      windows.deadline.every((end) => end === Infinity) &&
      windows.fixedStart.every((start) => start === NOT_FIXED),
  };
}
