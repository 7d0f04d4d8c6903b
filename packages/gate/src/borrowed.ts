// What the gate shares with other packages, beyond what their indexes offer.
export { digest } from '../../harness/src/digest.ts';
export { describeEnvironment } from '../../harness/src/run/environment.ts';
export type { Job } from '../../harness/src/run/job.ts';
export { howItEnded, listenTo } from '../../harness/src/run/last-words.ts';
export { toMarkdown, toText } from '../../report/src/tables/export.ts';
export { columnsFor, filled, type Table } from '../../report/src/tables/table.ts';
export { count, sentences } from '../../report/src/words.ts';
export { studentQuantile } from '../../statistics/src/distributions.ts';
