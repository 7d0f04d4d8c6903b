// Baselines hold times as multiples of this workload, so it must never change. It shares no code
// with the solvers, but works the machine as they do: arrays, branches, maps and short-lived objects.

const [JOBS, MACHINES, PLANS] = [40, 15, 10];

function randomNumbers(): () => number {
  let state = 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return state >>> 8;
  };
}

/** Dispatches a random job shop, always taking the job that can start first. */
function dispatch(random: () => number) {
  const machineOf = Int32Array.from({ length: JOBS * MACHINES }, () => random() % MACHINES);
  const [jobFree, machineFree] = [new Float64Array(JOBS), new Float64Array(MACHINES)];
  const done = new Int32Array(JOBS);
  return Array.from(machineOf, () => {
    let [first, start] = [0, Infinity];
    for (let job = 0; job < JOBS; job++) {
      if (done[job] === MACHINES) continue;
      const ready = Math.max(jobFree[job], machineFree[machineOf[job * MACHINES + done[job]]]);
      if (ready >= start) continue;
      first = job;
      start = ready;
    }
    const machine = machineOf[first * MACHINES + done[first]++];
    const end = start + 1 + (random() % 99);
    jobFree[first] = end;
    machineFree[machine] = end;
    return { lane: `M${machine}`, start, end };
  });
}

/** Gives a checksum, so that no compiler can leave the work out. */
export function calibrationWorkload(): number {
  const random = randomNumbers();
  let idle = 0;
  for (let plan = 0; plan < PLANS; plan++) {
    const lastEnd = new Map<string, number>();
    for (const { lane, start, end } of dispatch(random).sort((a, b) => a.end - b.end)) {
      idle += start - (lastEnd.get(lane) ?? 0);
      lastEnd.set(lane, end);
    }
  }
  return idle;
}
