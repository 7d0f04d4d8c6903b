import { median } from '@lanebench/statistics';
import type { Reading } from './protocol.ts';
import { NotTimed } from './stopwatch.ts';
import type { Workload } from './workloads.ts';

interface Stint {
  readonly fewest: number;
  /** Beyond the fewest, turns are taken until the code on trial has had this long. */
  readonly ms: number;
}

const WARM_UP: Stint = { fewest: 2, ms: 150 };
const MEASURE: Stint = { fewest: 3, ms: 60 };
const MOST_TURNS = 25;
/** A coarse clock may read 0, which has no ratio. */
const TICK_MS = 0.001;

type Timer = () => Promise<Reading>;
type Turn = readonly [ours: Reading, theirs: Reading];

/** What one fresh process, or one pair of them, says about a workload. */
export interface Sample {
  /** The median of our time over theirs, on each clock. */
  readonly ratio: Reading;
  /** Their median time. */
  readonly theirs: Reading;
}

/** The samples of one round by solver, or why there is none. */
export type Round = ReadonlyMap<string, Sample | NotTimed>;

async function takeTurns(stint: Stint, workload: Workload, take: (turn: number) => Promise<Turn>) {
  // By CPU time, so that code is as warm on a busy machine as on a quiet one.
  const clock = workload.isExternal ? 'wall' : 'cpu';
  const turns: Turn[] = [];
  let spent = 0;
  while (turns.length < stint.fewest || (spent < stint.ms && turns.length < MOST_TURNS)) {
    const turn = await take(turns.length);
    spent += turn[0][clock];
    turns.push(turn);
  }
  return turns;
}

function onEachClock(turns: readonly Turn[], read: (ours: number, theirs: number) => number) {
  const on = (clock: keyof Reading) =>
    median(turns.map(([a, b]) => read(Math.max(a[clock], TICK_MS), Math.max(b[clock], TICK_MS))));
  return { wall: on('wall'), cpu: on('cpu') };
}

export interface Sides {
  readonly ours: Timer;
  readonly theirs: Timer;
  /** They are different processes, and so may warm up at the same time. */
  readonly areApart: boolean;
  readonly theyBegin: boolean;
}

/** Waits for both even if one fails, so that no late reply is taken for a later one. */
export async function both<Value>(a: Promise<Value>, b: Promise<Value>): Promise<[Value, Value]> {
  await Promise.allSettled([a, b]);
  return [await a, await b];
}

/** Times the sides in the order AB BA AB, so that a drift of the machine falls on both alike. */
export async function alternate(workload: Workload, sides: Sides): Promise<Sample> {
  const { ours, theirs, areApart, theyBegin } = sides;
  const inTurn = async (turn: number): Promise<Turn> => {
    if ((turn % 2 === 0) !== theyBegin) return [await ours(), await theirs()];
    const first = await theirs();
    return [await ours(), first];
  };
  await takeTurns(WARM_UP, workload, areApart ? () => both(ours(), theirs()) : inTurn);
  const turns = await takeTurns(MEASURE, workload, inTurn);
  return { ratio: onEachClock(turns, (a, b) => a / b), theirs: onEachClock(turns, (_, b) => b) };
}

export async function sampleEach(
  workloads: readonly Workload[],
  sample: (workload: Workload) => Promise<Sample>,
): Promise<Round> {
  const round = new Map<string, Sample | NotTimed>();
  for (const workload of workloads) {
    const keep = (error: unknown) => (error instanceof NotTimed ? error : Promise.reject(error));
    round.set(workload.solver, await sample(workload).catch(keep));
  }
  return round;
}
