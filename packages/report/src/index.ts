export { toMarkdown, toText } from './tables/export.ts';
export { columnsFor, filled, type Table } from './tables/table.ts';
export { count, sentences } from './words.ts';
export { type WrittenReport, writeReport } from './write-report.ts';
