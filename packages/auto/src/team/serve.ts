import { portfolio } from '../portfolio.ts';
import { type Assignment, type Report, Searcher, type Shift } from './searcher.ts';

/** The first question to a thread also says what it is to work on. */
export interface Question extends Shift {
  readonly assignment?: Assignment;
}

export function serve(): (question: Question) => Report {
  let searcher: Searcher | undefined;
  return (question) => {
    if (question.assignment) searcher = new Searcher(question.assignment, portfolio);
    if (!searcher) throw new Error('A thread was set to work without an assignment.');
    return searcher.work(question);
  };
}
