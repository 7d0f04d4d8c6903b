import { showChart } from './gantt.ts';
import { sortBy } from './sort.ts';

document.addEventListener('click', ({ target }) => {
  if (target instanceof HTMLDialogElement) return target.close();
  if (!(target instanceof Element)) return;
  const heading = target.closest('th');
  const chart = target.closest('button')?.dataset.chart;
  if (heading) sortBy(heading);
  if (chart) void showChart(Number(chart));
});
