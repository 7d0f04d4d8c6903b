import { on } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { solverNamed } from '../catalogue.ts';

const answer = solverNamed(workerData).serve?.();
if (!parentPort || !answer) throw new Error('This file runs only as the thread of a solver.');

for await (const [question] of on(parentPort, 'message')) {
  parentPort.postMessage(await answer(question as never));
}
