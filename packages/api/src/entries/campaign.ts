import * as campaigns from '@lanebench/campaign';
import type { Solver } from '@lanebench/engine';
import {
  type ClaimedSchedule,
  type Problem,
  parseConstraints,
  parseProblem,
  parseSchedule,
} from '@lanebench/model';
import { defaultSolver, solverNamed } from '../catalogue.ts';

export {
  type Campaign,
  type Cause,
  type CompiledCampaign,
  type ExplainOptions,
  type Explanation,
  type Held,
  type Offer,
  type PlannedTest,
  parseCampaign,
  plannedTests,
  replan,
  type SavedSession,
  type Session,
  type SessionEvent,
  type SessionPlan,
  type Simulation,
} from '@lanebench/campaign';

type WithAnySolver<Options> = Omit<Options, 'solver' | 'startThread'> & {
  /** The name of a built-in solver, or your own. Default `auto`. */
  readonly solver?: string | Solver;
};

export type SessionOptions = WithAnySolver<campaigns.SessionOptions>;
export type SimulateOptions = WithAnySolver<campaigns.SimulateOptions>;

function withSolver<Options extends SessionOptions>(options: Options) {
  const { solver = defaultSolver } = options;
  return { ...options, solver: typeof solver === 'string' ? solverNamed(solver) : solver };
}

/**
 * Turns a campaign into a problem, and says which tests are held.
 * @throws InputError if the campaign is not well formed.
 */
export function compileCampaign(campaign: campaigns.Campaign): campaigns.CompiledCampaign {
  return campaigns.compileCampaign(campaigns.parseCampaign(campaign));
}

/**
 * Says why an item starts when it does and no earlier or, without an item, what sets the makespan.
 * @throws InputError if the item is unknown or the schedule is not valid.
 */
export function explain(
  problem: Problem,
  schedule: ClaimedSchedule,
  { item, constraints = [] }: campaigns.ExplainOptions = {},
): campaigns.Explanation {
  const options = { item, constraints: parseConstraints(constraints) };
  return campaigns.explain(parseProblem(problem), parseSchedule(schedule), options);
}

/**
 * Starts a live session at time 0.
 * @throws InputError if the input is not well formed, or is sure to have no schedule.
 */
export function openSession(
  input: campaigns.Campaign | Problem,
  options: SessionOptions = {},
): campaigns.Session {
  return campaigns.openSession(input, withSolver(options));
}

/** Takes what `session.toJSON()` gave. Solvers and constraints are not saved: give them again. */
export function restoreSession(
  saved: campaigns.SavedSession,
  options: SessionOptions = {},
): campaigns.Session {
  return campaigns.restoreSession(saved, withSolver(options));
}

/** Plays a campaign with noise, failures and late additions, and verifies what was executed. */
export async function simulate(
  input: campaigns.Campaign | Problem,
  options: SimulateOptions = {},
): Promise<campaigns.Simulation> {
  return campaigns.simulate(input, withSolver(options));
}
