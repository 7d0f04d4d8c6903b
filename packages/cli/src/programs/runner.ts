// The process of one run of an experiment.
import { solverNamed, withThreads } from '@lanebench/api/internal';
import { serveJob } from '@lanebench/harness';

await serveJob({ solverNamed, withThreads });
