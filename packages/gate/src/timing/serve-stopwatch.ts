import { on } from 'node:events';
import { type Runtime, solveOf, timeSolves } from '@lanebench/harness/serve-job';
import { Bench } from 'tinybench';
import { calibrationWorkload } from './calibration.ts';
import { type NamedJob, NO_TIME, type Reading, type Reply, type Request } from './protocol.ts';

type Timer = () => Promise<Reading>;

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function timerOf(job: NamedJob, scratch: string, runtime: Runtime): Promise<Timer> {
  let since = 0;
  const solve = await solveOf(job, scratch, runtime, () => {
    since = cpuMs();
  });
  if (solve.solver.name !== job.name) throw new Error(`"${solve.solver.name}" is in its place.`);
  return async () => {
    const { ms, makespan, reason } = await timeSolves(solve, 1);
    // To give up is quick, and nothing to compare with.
    if (makespan === undefined) throw new Error(reason);
    return { wall: ms, cpu: cpuMs() - since };
  };
}

async function timeCalibration(): Promise<Reading> {
  const bench = new Bench({ iterations: 1, time: 0, warmup: false, throws: true });
  bench.add('calibration', () => calibrationWorkload(), { async: false });
  const since = cpuMs();
  const [{ result }] = await bench.run();
  if (result.state !== 'completed') throw new Error(`The timing ended as ${result.state}.`);
  return { wall: result.latency.p50, cpu: cpuMs() - since };
}

/** The whole life of a timed process: it does nothing until it is asked. */
export async function serveStopwatch(runtime: Runtime): Promise<void> {
  const send: ((reply: Reply) => void) | undefined = process.send?.bind(process);
  if (!send) throw new Error('This program runs only as part of `lanebench gate`.');
  process.on('disconnect', () => process.exit());

  let timers: Timer[] = [];
  const answer = async (request: Request): Promise<Reading> => {
    if ('load' in request) {
      timers = [];
      for (const job of request.load) timers.push(await timerOf(job, request.scratch, runtime));
      return NO_TIME;
    }
    return request.time === 'calibration' ? timeCalibration() : timers[request.time]();
  };
  for await (const [request] of on(process, 'message')) {
    send(await answer(request).catch((error) => ({ error: String(error?.message ?? error) })));
  }
}
