export { generate, generateCampaign, generators } from './generate.ts';
export type { Generator } from './generator.ts';
export { type LhcOptions, lhcCampaign, lhcProblem } from './lhc/index.ts';
export { type TaillardInstance, taillardInstances } from './taillard.ts';
