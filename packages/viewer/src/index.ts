export { groupBy } from './group-by.ts';
export { escaped } from './markup.ts';
export { element } from './svg/elements.ts';
export { type GanttOptions, ganttSvg } from './svg/gantt-svg.ts';
