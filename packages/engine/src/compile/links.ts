import type { Problem } from '@lanebench/model';
import type { Links, Precedence } from './compiled.ts';
import { groupByKey } from './groups.ts';
import { indexById } from './index-by-id.ts';

export function compileLinks({ items, lags = [] }: Problem): Links {
  const indexOf = indexById(items);
  const lagsInto = groupByKey(
    lags.map(({ to }) => indexOf(to)),
    items.length,
  );
  const inFrom = new Int32Array(items.length + 1);
  const latestLinkOf = new Int32Array(items.length).fill(-1);
  const sources: number[] = [];
  const targets: number[] = [];
  const mins: number[] = [];
  const maxes: number[] = [];

  const add = (source: number, target: number, min: number, max: number) => {
    const twin = latestLinkOf[source];
    if (twin >= inFrom[target]) {
      mins[twin] = Math.max(mins[twin], min);
      maxes[twin] = Math.min(maxes[twin], max);
      return;
    }
    latestLinkOf[source] = sources.length;
    sources.push(source);
    targets.push(target);
    mins.push(min);
    maxes.push(max);
  };

  // A link from an item to itself is settled by its choice of mode.
  items.forEach(({ id, after = [] }, target) => {
    for (const earlier of after) if (earlier !== id) add(indexOf(earlier), target, 0, Infinity);
    for (let k = lagsInto.from[target]; k < lagsInto.from[target + 1]; k++) {
      const { from, min = -Infinity, max = Infinity } = lags[lagsInto.members[k]];
      if (from !== id) add(indexOf(from), target, min, max);
    }
    inFrom[target + 1] = sources.length;
  });

  const out = groupByKey(sources, items.length);
  return {
    inFrom,
    outFrom: out.from,
    outLink: out.members,
    linkSource: new Int32Array(sources),
    linkTarget: new Int32Array(targets),
    linkMin: new Float64Array(mins),
    linkMax: new Float64Array(maxes),
  };
}

/** Sorts the items along their links. Where links go round in a circle, some do not lead. */
export function findPrecedence(links: Links, minLength: Float64Array): Precedence {
  const { inFrom, outFrom, outLink, linkSource, linkTarget, linkMin } = links;
  const count = minLength.length;
  const linkLeads = new Uint8Array(linkMin.length);
  const waiting = new Int32Array(count);
  for (let link = 0; link < linkMin.length; link++) {
    linkLeads[link] = linkMin[link] + minLength[linkSource[link]] >= 0 ? 1 : 0;
    waiting[linkTarget[link]] += linkLeads[link];
  }

  const order = new Int32Array(count);
  const passed = new Uint8Array(count);
  let sorted = 0;
  for (let item = 0; item < count; item++) if (waiting[item] === 0) order[sorted++] = item;
  for (let next = 0, blocked = 0; next < count; next++) {
    if (next === sorted) {
      while (waiting[blocked] === 0) blocked++;
      for (let link = inFrom[blocked]; link < inFrom[blocked + 1]; link++) {
        if (!passed[linkSource[link]]) linkLeads[link] = 0;
      }
      waiting[blocked] = 0;
      order[sorted++] = blocked;
    }
    const item = order[next];
    passed[item] = 1;
    for (let k = outFrom[item]; k < outFrom[item + 1]; k++) {
      const link = outLink[k];
      if (linkLeads[link] && --waiting[linkTarget[link]] === 0) order[sorted++] = linkTarget[link];
    }
  }
  return { linkLeads, order };
}
