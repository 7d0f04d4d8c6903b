export { type ReadOptions, readProblem, readSchedule, scheduleToCsv } from '@lanebench/formats';
