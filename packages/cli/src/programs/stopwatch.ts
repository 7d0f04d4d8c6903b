// The process in which the gate times solves. Other revisions look for it under this name.
import { solverNamed, withThreads } from '@lanebench/api/internal';
// Not through the index, which would bring the published bounds into this process.
import { serveStopwatch } from '../../../gate/src/timing/serve-stopwatch.ts';

await serveStopwatch({ solverNamed, withThreads });
