export {
  type Generator,
  generate,
  generateCampaign,
  generators,
  type TaillardInstance,
  taillardInstances,
} from '@lanebench/generators';
