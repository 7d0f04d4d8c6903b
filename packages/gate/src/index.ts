export type { GateResult } from './check.ts';
export { type Gate, runGate, updateBaseline } from './gate.ts';
export { gateJunit } from './output/junit.ts';
export { gateMarkdown, gateText } from './output/tables.ts';
