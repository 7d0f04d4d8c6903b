import fc from 'fast-check';

// Seeded, so that a failure repeats. PROPERTY_SEED and PROPERTY_RUNS search further.
fc.configureGlobal({
  seed: Number(process.env.PROPERTY_SEED ?? 2012),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 150),
});

// nx sets this. Beside a user's NO_COLOR, it makes every child process print a warning.
delete process.env.FORCE_COLOR;
