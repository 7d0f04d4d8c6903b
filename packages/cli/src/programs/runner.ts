// The process of one run of an experiment.
import { solverNamed, withThreads } from '@lanebench/api/internal';
// Not through the index, which would bring the published bounds into this process.
import { serveJob } from '@lanebench/harness/serve-job';

await serveJob({ solverNamed, withThreads });
