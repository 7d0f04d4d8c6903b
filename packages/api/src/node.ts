// What `import ... from 'lanebench'` gives under Node: the same library, with real threads.
import { solve as solveOnOneThread } from './solve.ts';
import { withThreads } from './threads/start-thread.ts';

export * from './index.ts';

export const solve: typeof solveOnOneThread = (problem, options = {}) =>
  solveOnOneThread(problem, withThreads(options));
