import { defineSolver } from '@lanebench/engine';

export const repair = defineSolver({
  name: 'repair',
  search: () => ({ unknown: 'This solver is not written yet.' }),
});
