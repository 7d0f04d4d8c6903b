// A user's program, written against the first release. It must keep working, so never edit it.
import {
  type Constraint,
  defineSolver,
  type Improvement,
  InputError,
  type Problem,
  parseProblem,
  type Step,
  solve,
  verify,
} from 'lanebench';
import { defineExperiment, readResults } from 'lanebench/bench';
import {
  compileCampaign,
  explain,
  openSession,
  plannedTests,
  restoreSession,
  simulate,
} from 'lanebench/campaign';
import { readProblem, readSchedule, scheduleToCsv } from 'lanebench/formats';
import { generate, generateCampaign, taillardInstances } from 'lanebench/generators';
import { ganttSvg } from 'lanebench/viewer';

function expect(claim: string, holds: boolean): void {
  if (!holds) throw new Error(`No longer so: ${claim}`);
}

const problem: Problem = parseProblem({
  version: 1,
  lanes: [{ id: 'S1' }, { id: 'S2' }],
  items: [
    { id: 'a', durations: { S1: 3 } },
    { id: 'b', durations: { S2: 4 } },
  ],
});

const improvements: Improvement[] = [];
const schedule = await solve(problem, {
  timeLimit: 5,
  seed: 2,
  threads: 2,
  signal: new AbortController().signal,
  onImprovement: (improvement) => improvements.push(improvement),
});
if (!schedule.items) throw new Error(schedule.reason);
expect('solve proves', schedule.status === 'optimal' && improvements[0].makespan === 4);
expect('verify passes', verify(problem, schedule).valid);
expect('from keeps', (await solve(problem, { from: schedule, shortest: false })).makespan === 4);

const apart: Constraint = {
  name: 'apart',
  on: 'pair',
  matters: (a, b) => a.id !== b.id,
  predict: () => ({ before: 0, after: 0 }),
  violation: (a, b) => Math.max(0, Math.min(a.end, b.end) - Math.max(a.start, b.start)),
};
const steps: Step[] = [];
const repaired = await solve(problem, {
  solver: 'repair',
  settings: { start: 'zero' },
  constraints: [apart],
  onStep: (step) => steps.push(step),
});
expect('constraints hold', repaired.makespan === 7 && steps.length > 1);
expect('faults are named', verify(problem, schedule, [apart]).faults[0].rule === 'apart');

const own = defineSolver({
  name: 'own',
  settings: { tries: { default: 1, help: 'how often' } },
  async search({ items }, run) {
    for (let left = run.settings.tries; left > 0 && (await run.proceed()); left--) {
      run.offer(run.decode(items.map(({ id }) => id)) ?? []);
    }
  },
});
expect('own solvers run', (await solve(problem, { solver: own, maxWork: 10 })).makespan === 4);

const refusal = await readProblem('id,duration,afer\na,1,', { source: 'p.csv' }).catch((e) => e);
expect('bad input is refused', refusal instanceof InputError && refusal.place.includes('p.csv'));
const table = await readSchedule(await scheduleToCsv(problem, schedule));
expect('schedules survive CSV', verify(problem, table).valid);
expect('charts are SVG', ganttSvg(problem, schedule, { title: 'Two' }).includes('<svg'));
expect('reasons are given', explain(problem, schedule, { item: 'b' }).chain[0].kind === 'start');

const [{ name }] = taillardInstances;
expect('shops are generated', generate('taillard', { instance: name }).items.length === 225);

const campaign = generateCampaign('lhc', { circuits: 20 });
const compiled = compileCampaign(campaign);
const planned = plannedTests(compiled, await solve(compiled.problem, { solver: 'greedy' }));
expect('tests map back', planned.length === compiled.tests.length);

const session = openSession(campaign, { maxWork: 10_000 });
const [{ id, lanes }] = (await session.mayStart(0)).items;
session.apply({ type: 'started', id, lanes });
expect('sessions restore', restoreSession(session.toJSON()).statusOf(id) === 'running');
expect('simulations verify', (await simulate(campaign, { maxWork: 10_000, noise: 0.3 })).valid);

const experiment = defineExperiment({
  instances: ['synthetic'],
  solvers: ['auto', { solver: own }],
});
expect('experiments are data', experiment.solvers.length === 2);
expect('results are read', (await readResults(['report'])).rows.length > 0);

console.log('ok');
