// For the command line and the benchmarks. Users cannot import this.
export { solverNamed, solvers } from './catalogue.ts';
export { withThreads } from './threads/start-thread.ts';
