export { type WrittenReport, writeReport } from './write-report.ts';
