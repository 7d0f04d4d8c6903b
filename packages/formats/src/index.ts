export { toJson } from './data/to-json.ts';
export { FORMATS, type ReadOptions } from './options.ts';
export { readProblem } from './read-problem.ts';
export { readSchedule, scheduleToCsv } from './schedules.ts';
