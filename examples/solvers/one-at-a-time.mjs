// An external solver at its simplest: node one-at-a-time.mjs PROBLEM SCHEDULE
// It runs the items one after another as they are listed, and leaves the verifier to judge that.
import { readFileSync, writeFileSync } from 'node:fs';

const [problemFile, scheduleFile] = process.argv.slice(2);
const problem = JSON.parse(readFileSync(problemFile, 'utf8'));

let end = 0;
const items = problem.items.map((item) => {
  const durations = item.durations ?? item.alternatives?.[0] ?? {};
  const start = Math.max(end, item.release ?? 0);
  end = start + Math.max(item.duration ?? 0, ...Object.values(durations));
  return { id: item.id, start, end, lanes: Object.keys(durations) };
});
writeFileSync(scheduleFile, JSON.stringify({ version: 1, status: 'feasible', items }));
