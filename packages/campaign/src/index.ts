export type {
  Campaign,
  Exclusion,
  Grouping,
  Phase,
  System,
  TestPlan,
  TestStep,
} from './adapter/campaign.ts';
export {
  type CampaignTest,
  type CompiledCampaign,
  compileCampaign,
  type PlannedTest,
  plannedTests,
} from './adapter/compile-campaign.ts';
export type { Held } from './adapter/holds.ts';
export { campaignSchema, isCampaign, parseCampaign } from './adapter/schema.ts';
export type { Bottleneck } from './explain/bottleneck.ts';
export type { Cause } from './explain/causes.ts';
export { type ExplainOptions, type Explanation, explain } from './explain/explain.ts';
export { replan } from './replan/replan.ts';
