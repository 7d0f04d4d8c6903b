import type { PageData } from './page-data.ts';

export { StepRecorder } from './step-recorder.ts';
export { type GanttOptions, ganttSvg } from './svg/gantt-svg.ts';

/** The interactive viewer, as one HTML file that needs no network. */
export async function viewerPage(data: PageData): Promise<string> {
  // On use, so that those who only draw charts never load the page's bundle.
  const { pageHtml } = await import('./html.ts');
  return pageHtml(data);
}
export { groupBy } from './group-by.ts';
export { escaped } from './markup.ts';
export { element } from './svg/elements.ts';
