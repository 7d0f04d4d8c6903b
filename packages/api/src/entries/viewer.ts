export { type GanttOptions, ganttSvg } from '@lanebench/viewer';
