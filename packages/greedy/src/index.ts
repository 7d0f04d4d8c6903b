import { defineSolver } from '@lanebench/engine';

export const greedy = defineSolver({
  name: 'greedy',
  search: () => ({ unknown: 'This solver is not written yet.' }),
});
