/*
 * A model, not CERN's data. The kinds of circuit and their rough numbers follow the LHC; test names,
 * durations (in minutes), wiring and budgets are invented.
 */

export interface TestModel {
  readonly name: string;
  readonly minutes: number;
  /** The expected wait for the verdict. */
  readonly analysis?: number;
  readonly repeat?: number;
  /** Its share of the site's power. */
  readonly power?: number;
  /** An expert must attend. */
  readonly attended?: boolean;
}

export interface Family {
  readonly id: string;
  /** How many circuits a full sector has. */
  readonly circuits: number;
  /** For each attribute that names shared equipment, how many circuits share one piece. */
  readonly sharing: Readonly<Record<string, number>>;
  /** Each phase follows the one before, unless it has an `after`. */
  readonly phases: readonly { id: string; after?: string[]; tests: TestModel[] }[];
}

/** The plan of circuits that store much energy. `scale` stretches its powering tests. */
function highCurrentPhases(scale: number, power: number, ramps: number): Family['phases'] {
  const powered = (name: string, minutes: number, analysis: number, share: number) => ({
    name,
    minutes: Math.round(minutes * scale),
    analysis,
    power: Math.ceil(power * share),
  });
  return [
    { id: 'converter', tests: [{ name: 'converter', minutes: 25 }] },
    { id: 'interlocks', tests: [{ name: 'interlock', minutes: 15, attended: true }] },
    {
      id: 'protection',
      after: ['converter'],
      tests: [{ name: 'detector', minutes: 30, analysis: 20 }],
    },
    {
      id: 'low current',
      after: ['interlocks', 'protection'],
      tests: [powered('slow-abort', 35, 15, 0.3), powered('splice-scan', 55, 30, 0.3)],
    },
    {
      id: 'mid current',
      tests: [
        { ...powered('heater-firing', 50, 45, 0.6), attended: true },
        { ...powered('ramp', 45, 20, 0.6), repeat: ramps },
      ],
    },
    { id: 'nominal', tests: [powered('training', 85, 40, 1)] },
    { id: 'acceptance', tests: [powered('flat-top', 70, 0, 1)] },
  ];
}

/** Rare families come first, so that they are the last to vanish from a small sector. */
export const FAMILIES: readonly Family[] = [
  { id: 'dipole', circuits: 1, sharing: { qps: 1 }, phases: highCurrentPhases(2.2, 14, 4) },
  { id: 'quad', circuits: 2, sharing: { qps: 2, pair: 2 }, phases: highCurrentPhases(1.8, 6, 3) },
  { id: 'triplet', circuits: 1, sharing: { qps: 1 }, phases: highCurrentPhases(1.5, 8, 3) },
  { id: 'separator', circuits: 2, sharing: { qps: 2 }, phases: highCurrentPhases(1, 5, 1) },
  {
    id: 'matching',
    circuits: 10,
    sharing: { qps: 4, pair: 2 },
    phases: highCurrentPhases(1, 4, 2),
  },
  {
    id: '600A',
    circuits: 50,
    sharing: { qps: 8, feedbox: 17 },
    phases: [
      { id: 'converter', tests: [{ name: 'converter', minutes: 14 }] },
      {
        id: 'protection',
        tests: [
          { name: 'interlock', minutes: 10, attended: true },
          { name: 'detector', minutes: 22, analysis: 15 },
        ],
      },
      {
        id: 'low current',
        tests: [
          { name: 'slow-abort', minutes: 30, power: 1 },
          { name: 'extraction', minutes: 44, analysis: 30, power: 2 },
        ],
      },
      { id: 'nominal', tests: [{ name: 'lead-check', minutes: 85, analysis: 20, power: 3 }] },
      { id: 'acceptance', tests: [{ name: 'cycle', minutes: 70, power: 3 }] },
    ],
  },
  {
    id: '120A',
    circuits: 36,
    sharing: { rack: 9 },
    phases: [
      { id: 'converter', tests: [{ name: 'converter', minutes: 12 }] },
      { id: 'interlocks', tests: [{ name: 'interlock', minutes: 8, analysis: 10 }] },
      {
        id: 'nominal',
        tests: [
          { name: 'power-cut', minutes: 40, power: 1 },
          { name: 'cycle', minutes: 65, power: 2 },
        ],
      },
    ],
  },
  {
    id: '60A',
    circuits: 94,
    sharing: { rack: 16 },
    phases: [
      { id: 'converter', tests: [{ name: 'converter', minutes: 10, analysis: 15 }] },
      {
        id: 'nominal',
        tests: [
          { name: 'power-cut', minutes: 32, power: 1 },
          { name: 'cycle', minutes: 60, power: 1 },
        ],
      },
    ],
  },
];
