/** The systems and their constraints at one moment, as the step sees them. */
export interface Testbed<Test> {
  /** The possible tests, system by system. Those sure to be refused may be left out. */
  possible(): Iterable<Test>;
  /** The possible tests on the same system as this one. */
  possibleBeside(test: Test): Iterable<Test>;
  /** Picks the test, unless its system has one or it breaks a constraint with another. */
  tryPick(test: Test): boolean;
  unpick(test: Test): void;
  /** Whether the tests that must start together with this one are picked too. */
  hasPartners(test: Test): boolean;
}

export interface Decision<Test> {
  readonly started: readonly Test[];
  /** Tests given up because their partners were not picked at the moment of asking. */
  readonly dropped: ReadonlySet<Test>;
}

/**
 * The prototype of Galetzka's thesis (algorithms 1 and 12). Each system picks its first possible
 * test; then a test without its partners is replaced, and not considered again. That makes the
 * step end, and also lets it start nothing where a group could have started.
 */
export function whatStartsNow<Test>(testbed: Testbed<Test>): Decision<Test> {
  let picks: Test[] = [];
  for (const test of testbed.possible()) if (testbed.tryPick(test)) picks.push(test);

  const dropped = new Set<Test>();
  const replacementFor = (test: Test): Test[] => {
    testbed.unpick(test);
    dropped.add(test);
    for (const other of testbed.possibleBeside(test)) {
      if (!dropped.has(other) && testbed.tryPick(other)) return [other];
    }
    return [];
  };
  while (!picks.every((test) => testbed.hasPartners(test))) {
    picks = picks.flatMap((test) => (testbed.hasPartners(test) ? [test] : replacementFor(test)));
  }
  return { started: picks, dropped };
}
