import type { Campaign } from '../src/index.ts';

/** A and B are a pair, B and C share a controller, and the site has two experts, away from 60 to 70. */
export const lab: Campaign = {
  version: 1,
  systems: [
    { id: 'A', attributes: { pair: 1, qps: 'q1' } },
    { id: 'B', attributes: { pair: 1, qps: 'q2' }, durations: { power: 30 } },
    { id: 'C', attributes: { qps: 'q2' }, notBefore: 5 },
  ],
  resources: [{ id: 'expert', capacity: 2, unavailable: [[60, 70]] }],
  plans: [
    {
      id: 'magnet',
      phases: [
        { id: 'low', tests: [{ name: 'check', duration: 10, analysis: 5 }] },
        { id: 'high', tests: [{ name: 'power', duration: 20, uses: { expert: 1 } }] },
      ],
    },
  ],
  exclusions: [{ id: 'qps', per: 'qps' }],
  groups: [{ id: 'pair', per: 'pair', tests: ['power'] }],
};
