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
