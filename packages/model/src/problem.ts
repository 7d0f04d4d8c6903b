/** From its first time up to, but not including, its second. */
export type Interval = readonly [from: number, to: number];

/** How long an item holds each of its lanes, by lane id. */
export type Durations = Readonly<Record<string, number>>;

/** Users' own data. Solvers pass it to their constraints and never read it. */
export type Meta = Readonly<Record<string, unknown>>;

/** A system under test, or a machine. It runs one item at a time. */
export interface Lane {
  readonly id: string;
  readonly unavailable?: readonly Interval[];
  readonly meta?: Meta;
}

/** Shared equipment. */
export interface Resource extends Lane {
  /** The most that may be in use at once. Default 1. */
  readonly capacity?: number;
}

/** A test or an operation. It has exactly one of `durations`, `alternatives` and `duration`. */
export interface Item {
  readonly id: string;
  /** A label, such as the test's name. */
  readonly kind?: string;
  /** The item starts on all these lanes together, and ends when the longest ends. */
  readonly durations?: Durations;
  /** The solver picks one of these. */
  readonly alternatives?: readonly Durations[];
  /** The length of an item that needs no lane. */
  readonly duration?: number;
  /** Amounts held from start to end, by resource id. */
  readonly uses?: Readonly<Record<string, number>>;
  /** Items that must have ended when this one starts. */
  readonly after?: readonly string[];
  /** The earliest start. Default 0. */
  readonly release?: number;
  /** The latest end. */
  readonly deadline?: number;
  /** The item is running or pinned. It never moves, and every rule still applies to it. */
  readonly fixedStart?: number;
  readonly meta?: Meta;
}

/** `min <= start(to) - end(from) <= max`. Either may be absent or negative. */
export interface Lag {
  readonly from: string;
  readonly to: string;
  readonly min?: number;
  readonly max?: number;
}

/** What is to be scheduled. All times are whole numbers from 0. */
export interface Problem {
  readonly version: 1;
  readonly name?: string;
  readonly timeUnit?: string;
  readonly lanes?: readonly Lane[];
  readonly resources?: readonly Resource[];
  readonly items: readonly Item[];
  readonly lags?: readonly Lag[];
  readonly meta?: Meta;
}

const NO_LANES: readonly Durations[] = [{}];

/** Every way in which an item can take lanes. */
export function choicesOf(item: Item): readonly Durations[] {
  return item.alternatives ?? (item.durations ? [item.durations] : NO_LANES);
}

/** How long an item lasts with one of its choices. */
export function lengthOf(item: Item, choice: Durations): number {
  let length = item.duration ?? 0;
  for (const lane in choice) length = Math.max(length, choice[lane]);
  return length;
}

/** The choice that takes exactly these lanes, in any order. */
export function choiceOn(item: Item, lanes: readonly string[]): Durations | undefined {
  for (const choice of choicesOf(item)) {
    const own = Object.keys(choice);
    if (own.length === lanes.length && own.every((lane) => lanes.includes(lane))) return choice;
  }
  return undefined;
}
