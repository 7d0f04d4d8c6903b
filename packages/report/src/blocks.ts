import type { Figure } from './drawing/figure.ts';
import type { Table } from './tables/table.ts';

/** A paragraph, a list of warnings, a figure or a table. */
export type Block = string | { readonly warnings: readonly string[] } | Figure | Table;

export interface Section {
  readonly title: string;
  readonly blocks: readonly Block[];
}

export const isFigure = (block: Block) => typeof block === 'object' && 'panels' in block;
export const isTable = (block: Block) => typeof block === 'object' && 'columns' in block;

export function hasContent(block: Block): boolean {
  if (typeof block === 'string') return block !== '';
  if (isFigure(block)) return block.panels.length > 0;
  return isTable(block) ? block.columns[0]?.cells.length > 0 : block.warnings.length > 0;
}

/** Leaves out the figures and tables for which there is no data. */
export function section(title: string, ...blocks: Block[]): Section {
  return { title, blocks: blocks.filter(hasContent) };
}
