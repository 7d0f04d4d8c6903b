export { type GanttOptions, ganttSvg } from './svg/gantt-svg.ts';
