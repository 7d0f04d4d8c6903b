/** The near end of a thread. Questions and answers must survive `structuredClone`. */
export interface Thread<Question = unknown, Answer = unknown> {
  ask(question: Question): Promise<Answer>;
  close(): void;
}

/** Makes the function that answers one thread's questions, in the order asked. */
export type Serve = () => (question: never) => unknown;

/** Starts a real thread for the solver of this name. The platform supplies it. */
export type StartThread = (solver: string) => Thread;

/** Gives the same answers as a real thread, on this one. */
export function inlineThread(serve: Serve): Thread {
  const answer = serve();
  return {
    ask: async (question) => structuredClone(await answer(structuredClone(question) as never)),
    close() {},
  };
}
